import { copyAttributes } from '../../../html/attributes.js';
import { Content } from '../../../html/content.js';
import { tagNamed } from '../../../html/elements.js';
import { Is, Tag } from '../../../html/tags.js';
import type { OpenElement } from '../element.js';
import { Kind } from '../hold-back.js';
import type { Tree } from '../state.js';
import { Mode, Next, type Token, Type } from '../token.js';
import { closeTemplate, insertHeadContent, mergeIntoHtml } from './head-content.js';

/** The end tags that move a document on towards its body. All others are dropped on the way there. */
function leadsToBody({ tag }: Token): boolean {
  return tag.id === Tag.Body || tag.id === Tag.Html || tag.id === Tag.Br;
}

function isOnlySpace(tree: Tree, token: Token): boolean {
  if (token.type !== Type.Text) return false;
  token.takeSpace();
  if (token.data === '') tree.skipText();
  return token.data === '';
}

function starts(token: Token, id: Tag): boolean {
  return token.type === Type.StartTag && token.tag.id === id;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode */
export function initial(tree: Tree, token: Token): Next {
  if (isOnlySpace(tree, token)) return Next.Done;
  tree.isQuirky = true;
  tree.outlet.mode('quirks');
  tree.mode = Mode.BeforeHtml;
  return Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-before-html-insertion-mode */
export function beforeHtml(tree: Tree, token: Token): Next {
  if (isOnlySpace(tree, token)) return Next.Done;
  if (token.type === Type.EndTag && !leadsToBody(token) && token.tag.id !== Tag.Head) return Next.Ignore;
  const isWritten = starts(token, Tag.Html);
  tree.htmlAttribs = isWritten ? copyAttributes(token.attribs) : {};
  tree.keepEndOpen(isWritten ? tree.insert(token) : tree.synthesize(tagNamed('html')));
  tree.mode = Mode.BeforeHead;
  return isWritten ? Next.Done : Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-before-head-insertion-mode */
export function beforeHead(tree: Tree, token: Token): Next {
  if (isOnlySpace(tree, token)) return Next.Done;
  if (starts(token, Tag.Html)) return mergeIntoHtml(tree, token);
  if (token.type === Type.EndTag && !leadsToBody(token) && token.tag.id !== Tag.Head) return Next.Ignore;
  const isWritten = starts(token, Tag.Head);
  tree.head = isWritten ? tree.insert(token) : tree.synthesize(tagNamed('head'));
  tree.keepEndOpen(tree.head);
  tree.mode = Mode.InHead;
  return isWritten ? Next.Done : Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inhead */
export function inHead(tree: Tree, token: Token): Next {
  const { id, flags } = token.tag;
  if (token.type === Type.Text && tree.insertLeadingSpace(token)) return Next.Done;
  if (token.type === Type.StartTag) {
    if (flags & Is.HeadContent) return insertHeadContent(tree, token);
    if (id === Tag.Html) return mergeIntoHtml(tree, token);
    if (id === Tag.Head) return Next.Ignore;
    if (id === Tag.Noscript) {
      if (tree.settings.scripting) {
        tree.insertWithText(token, Content.RawText);
      } else {
        tree.insert(token);
        tree.mode = Mode.InHeadNoscript;
      }
      return Next.Done;
    }
  } else if (token.type === Type.EndTag) {
    if (id === Tag.Template) return closeTemplate(tree);
    if (id !== Tag.Head && !leadsToBody(token)) return Next.Ignore;
  }
  // The head leaves the stack, but its close event waits for the body: late metadata still goes in.
  const isOwnEndTag = token.type === Type.EndTag && id === Tag.Head;
  tree.ledger?.closed(tree.stack.current, isOwnEndTag);
  tree.stack.remove(tree.stack.current);
  tree.mode = Mode.AfterHead;
  return isOwnEndTag ? Next.Done : Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inheadnoscript */
export function inHeadNoscript(tree: Tree, token: Token): Next {
  const { id, name } = token.tag;
  if (token.type === Type.Text && tree.insertLeadingSpace(token)) return Next.Done;
  if (token.type === Type.StartTag) {
    if (id === Tag.Html) return mergeIntoHtml(tree, token);
    if (id === Tag.Head || id === Tag.Noscript) return Next.Ignore;
    const isAllowed = id === Tag.Meta || id === Tag.Style || id === Tag.Noframes || id === Tag.Metadata;
    if (isAllowed && name !== 'base') return insertHeadContent(tree, token);
  } else if (token.type === Type.EndTag && id !== Tag.Br) {
    if (id !== Tag.Noscript) return Next.Ignore;
    tree.close(tree.stack.current);
    tree.mode = Mode.InHead;
    return Next.Done;
  }
  tree.pop();
  tree.mode = Mode.InHead;
  return Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-after-head-insertion-mode */
export function afterHead(tree: Tree, token: Token): Next {
  const { id, flags } = token.tag;
  const head = tree.head as OpenElement;
  if (token.type === Type.Text && tree.insertLeadingSpace(token)) return Next.Done;
  if (token.type === Type.EndTag && !leadsToBody(token)) return Next.Ignore;
  if (token.type === Type.StartTag) {
    if (id === Tag.Html) return mergeIntoHtml(tree, token);
    if (id === Tag.Head) return Next.Ignore;
    if (flags & Is.HeadContent) {
      tree.tracker?.report('moved-into-head', token.tag.name);
      tree.stack.push(head);
      insertHeadContent(tree, token);
      tree.stack.remove(head);
      head.above = null;
      return Next.Done;
    }
  }

  tree.stack.push(head);
  tree.finish();
  if (starts(token, Tag.Frameset)) {
    tree.insert(token);
    tree.mode = Mode.InFrameset;
    return Next.Done;
  }
  const isWritten = starts(token, Tag.Body);
  // A body that nobody wrote gives way to a frameset for as long as it has nothing to show.
  if (!isWritten) tree.framesetGate = tree.held.addGate(tree.stack.current.anchor, Kind.Gate);
  tree.bodyAttribs = isWritten ? copyAttributes(token.attribs) : {};
  tree.keepEndOpen(isWritten ? tree.insert(token) : tree.synthesize(tagNamed('body')));
  tree.mode = Mode.InBody;
  return isWritten ? Next.Done : Next.Reprocess;
}
