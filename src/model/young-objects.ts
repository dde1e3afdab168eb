// Once the objects of a literal or of `new Array` have outlived a collection, as those of a large tree do, V8 makes all
// later ones in the old generation. There they keep dead trees alive, and every later page takes up to three times as
// long. It keeps no such record for a constructor, for rest parameters, or for `Array` called without `new`.

export function listOf<Item>(...items: Item[]): Item[] {
  return items;
}

export function listOfLength<Item>(length: number): Item[] {
  return Array<Item>(length);
}

type Initializer = (this: never, ...fields: never[]) => void;

export type PlainConstructor<Init extends Initializer> = new (...fields: Parameters<Init>) => ThisParameterType<Init>;

/** Turns a function that sets the fields of `this` into a constructor of plain objects. */
export function plainConstructor<Init extends Initializer>(init: Init): PlainConstructor<Init> {
  init.prototype = Object.prototype;
  return init as unknown as PlainConstructor<Init>;
}
