import type { Document, Element } from 'domhandler';
import type { ElementMatcher } from '../../filters/selectors/matcher.js';
import { type Attributes, mergeAttributes } from '../../html/attributes.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { MemoryBudget, sizeOfElement } from '../../model/memory-budget.js';
import type { Settings } from '../../model/settings.js';
import { LocatedBuilder } from '../../output/tree/located-builder.js';
import { copyTree, detach } from './detach.js';
import { NamespaceScope } from './namespace-scope.js';
import { NODE_SIZE, RepetitionCounter } from './repetition-counter.js';

const VISIBLE = /[^\t\n\f\r \uFEFF]/;

class RecordBuilder extends LocatedBuilder {
  readonly #budget = new MemoryBudget('record', this.settings.limits.nodes);

  override open(element: ElementRecord): void {
    this.#budget.add(sizeOfElement(element));
    super.open(element);
  }

  override text(data: string, location?: Location): void {
    this.#budget.add(data.length);
    super.text(data, location);
  }

  override comment(data: string, location?: Location): void {
    this.#budget.add(data.length);
    super.comment(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    this.#budget.add(target.length + data.length);
    super.instruction(target, data, location);
  }

  get lastClosed(): Element {
    return this.last as Element;
  }

  /** Other settings bring locations too, but nodes get them only with `positions`. */
  protected override locateLast(location: Location | undefined): void {
    if (this.settings.positions) super.locateLast(location);
  }
}

interface Ready {
  node: Element | Document;
  isNested?: boolean;
  /** The `xmlns` attributes that it has to take along. */
  declarations?: Attributes;
}

/** Builds records from events. Each has a builder of its own, so that `limits.nodes` counts for one at a time. */
abstract class Collector implements Handler {
  protected builder: RecordBuilder | null = null;
  private ready: Ready[] = [];

  constructor(protected readonly settings: Settings) {}

  /** The records that are complete. One inside another is copied only when its turn comes. */
  *take(): Generator<Element | Document> {
    const ready = this.ready.reverse();
    this.ready = [];
    for (let next = ready.pop(); next !== undefined; next = ready.pop()) {
      const record = detach(next.isNested ? copyTree(next.node) : next.node);
      if (next.declarations !== undefined && 'attribs' in record) mergeAttributes(record.attribs, next.declarations);
      yield record;
    }
  }

  text(data: string, location?: Location): void {
    this.builder?.text(data, location);
  }

  opaque(data: string, location?: Location): void {
    this.builder?.opaque(data, location);
  }

  comment(data: string, location?: Location): void {
    this.builder?.comment(data, location);
  }

  instruction(target: string, data: string, location?: Location): void {
    this.builder?.instruction(target, data, location);
  }

  attributes(element: ElementRecord, added: Attributes): void {
    this.builder?.attributes(element, added);
  }

  protected deliver(record: Ready): void {
    this.ready.push(record);
  }
}

/** Collects the elements that match, or else the outermost that have a start tag. */
export class ElementCollector extends Collector {
  /** For each element from the outermost open record inwards, whether it is a record. */
  private readonly isRecord: boolean[] = [];
  private readonly repetition = new RepetitionCounter(this.settings.limits.nestedMatches);
  private readonly scope = this.settings.xml ? new NamespaceScope() : null;
  private hasReportedText = false;
  /** The name of the outermost open record. */
  collecting: string | null = null;

  constructor(
    settings: Settings,
    private readonly matcher: ElementMatcher | null,
    private readonly onLooseText: (location: Location | undefined) => void,
  ) {
    super(settings);
  }

  open(element: ElementRecord): void {
    const isRecord = this.matcher === null ? this.builder === null && !element.synthesized : this.matcher.open(element);
    this.scope?.open(element.attribs);
    if (this.builder === null) {
      if (!isRecord) return;
      this.builder = new RecordBuilder(this.settings);
      this.collecting = element.name;
      this.hasReportedText = false;
    }
    this.isRecord.push(isRecord);
    if (isRecord) this.repetition.openMatch();
    this.repetition.add(NODE_SIZE + sizeOfElement(element));
    this.builder.open(element);
  }

  close(element: ElementRecord): void {
    this.builder?.close(element);
    if (this.builder !== null && this.isRecord.pop()) {
      const node = this.builder.lastClosed;
      this.repetition.closeMatch();
      this.deliver({ node, isNested: this.isRecord.length > 0, declarations: this.scope?.declarationsFor(node) });
    }
    this.scope?.close();
    this.matcher?.close();
    if (this.isRecord.length === 0) this.builder = this.collecting = null;
  }

  override text(data: string, location?: Location): void {
    if (this.builder !== null) {
      this.repetition.add(data.length);
      super.text(data, location);
    } else if (this.matcher === null && !this.hasReportedText && VISIBLE.test(data)) {
      this.hasReportedText = true;
      this.onLooseText(location);
    }
  }

  override opaque(data: string, location?: Location): void {
    this.repetition.add(data.length);
    if (this.builder === null) this.text(data, location);
    else super.opaque(data, location);
  }

  override comment(data: string, location?: Location): void {
    this.repetition.add(NODE_SIZE + data.length);
    super.comment(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    this.repetition.add(NODE_SIZE + target.length + data.length);
    super.instruction(target, data, location);
  }
}

/** Collects a document at each `end`, unless it had neither a tag nor text. */
export class DocumentCollector extends Collector {
  protected override builder = new RecordBuilder(this.settings);
  private hasContent = false;

  open(element: ElementRecord): void {
    this.hasContent ||= !element.synthesized;
    this.builder.open(element);
  }

  close(element: ElementRecord): void {
    this.builder.close(element);
  }

  override text(data: string, location?: Location): void {
    this.hasContent ||= VISIBLE.test(data);
    super.text(data, location);
  }

  override opaque(data: string, location?: Location): void {
    this.hasContent = true;
    super.opaque(data, location);
  }

  doctype(doctype: Doctype, location?: Location): void {
    this.builder.doctype(doctype, location);
  }

  mode(mode: DocumentMode): void {
    this.builder.mode(mode);
  }

  end(): void {
    this.builder.end();
    if (this.hasContent) this.deliver({ node: this.builder.root });
    this.builder = new RecordBuilder(this.settings);
    this.hasContent = false;
  }
}
