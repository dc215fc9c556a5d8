import {
  PDFArray,
  type PDFContext,
  PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFPage,
  PDFPageLeaf,
  PDFRef,
  PDFStream,
  PDFString,
} from '@cantoo/pdf-lib';

const name = PDFName.of;

function dictIn(holder: PDFDict | undefined, key: string): PDFDict | undefined {
  const found = holder?.lookup(name(key));
  return found instanceof PDFDict ? found : undefined;
}

function listIn(holder: PDFDict | undefined, key: string): PDFObject[] {
  const found = holder?.lookup(name(key));
  return found instanceof PDFArray ? found.asArray() : [];
}

const wordsOf = (object: PDFObject | undefined): string | undefined =>
  object instanceof PDFName || object instanceof PDFString || object instanceof PDFHexString
    ? object.decodeText()
    : undefined;

/** A page that stands by itself, so that drawing on it changes no other. */
function detached(node: PDFPageLeaf): PDFPageLeaf {
  const [{ context }, own] = [node, node.clone()];
  for (const key of PDFPageLeaf.InheritableEntries.map(name)) {
    const value = node.getInheritableAttribute(key);
    if (value) own.set(key, value);
  }
  const resources = dictIn(own, 'Resources')?.clone() ?? context.obj({});
  for (const key of ['Font', 'XObject', 'ExtGState'])
    resources.set(name(key), dictIn(resources, key)?.clone() ?? context.obj({}));
  const isSingle = own.lookup(name('Contents')) instanceof PDFStream;
  own.set(name('Resources'), resources);
  own.set(name('Contents'), context.obj(isSingle ? [own.get(name('Contents'))!] : listIn(own, 'Contents')));
  own.set(name('Annots'), context.obj(listIn(own, 'Annots')));
  return own;
}

/** An annotation belongs to one page, so a page's second showing gets its own. */
function repeated(node: PDFPageLeaf, ref: PDFRef): PDFPageLeaf {
  const [{ context }, own] = [node, detached(node)];
  const annotations = listIn(own, 'Annots').flatMap((each) => {
    const found = context.lookup(each);
    if (!(found instanceof PDFDict) || found.get(name('Subtype')) === name('Popup')) return [];
    const copy = found.clone();
    copy.set(name('P'), ref);
    for (const key of ['Popup', 'StructParent']) copy.delete(name(key));
    return context.register(copy);
  });
  own.set(name('Annots'), context.obj(annotations));
  own.delete(name('StructParents'));
  return own;
}

/** Tells whether a link or an entry of the outline leads to one of these pages. */
function leadingTo(pages: ReadonlySet<PDFObject>, { catalog, context }: PDFDocument): (entry: PDFDict) => boolean {
  const named = new Map(
    dictIn(catalog, 'Dests')
      ?.entries()
      .map(([key, value]) => [wordsOf(key), value]),
  );
  const nodes = new Set<PDFObject | undefined>([dictIn(dictIn(catalog, 'Names'), 'Dests')]);
  for (const node of nodes) {
    if (!(node instanceof PDFDict)) continue;
    const pairs = listIn(node, 'Names');
    for (let at = 0; at + 1 < pairs.length; at += 2) named.set(wordsOf(context.lookup(pairs[at])), pairs[at + 1]!);
    for (const kid of listIn(node, 'Kids')) nodes.add(context.lookup(kid));
  }
  return (entry) => {
    const given = entry.lookup(name('Dest')) ?? dictIn(entry, 'A')?.lookup(name('D'));
    const target = wordsOf(given) === undefined ? given : context.lookup(named.get(wordsOf(given)));
    const place = target instanceof PDFDict ? target.lookup(name('D')) : target;
    return place instanceof PDFArray && pages.has(place.get(0));
  };
}

/** An entry that leads nowhere goes, unless it holds others. Returns how many show when `parent` is open. */
function pruneOutline(parent: PDFDict, isDead: (entry: PDFDict) => boolean, seen = new Set<PDFDict>()): number {
  const kept: [ref: PDFObject, entry: PDFDict][] = [];
  const countOf = (entry: PDFDict): number => (entry.lookup(name('Count')) as PDFNumber | undefined)?.asNumber?.() ?? 0;
  const link = (entry: PDFDict, key: string, to: PDFObject | undefined): unknown =>
    to ? entry.set(name(key), to) : entry.delete(name(key));
  let shown = 0;
  for (let [holder, key] = [parent, 'First']; ; key = 'Next') {
    const entry = dictIn(holder, key);
    if (!entry || seen.has(entry)) break;
    const [inner, dead] = [pruneOutline(entry, isDead, seen.add(entry)), isDead(entry)];
    if (dead) for (const each of ['Dest', 'A']) entry.delete(name(each));
    if (!dead || inner > 0) {
      kept.push([holder.get(name(key))!, entry]);
      shown += 1 + Math.max(0, countOf(entry));
    }
    holder = entry;
  }
  kept.forEach(([, entry], at) => [link(entry, 'Prev', kept[at - 1]?.[0]), link(entry, 'Next', kept[at + 1]?.[0])]);
  link(parent, 'First', kept[0]?.[0]);
  link(parent, 'Last', kept.at(-1)?.[0]);
  link(
    parent,
    'Count',
    shown > 0 ? PDFNumber.of(countOf(parent) > 0 || !parent.has(name('Parent')) ? shown : -shown) : undefined,
  );
  return shown;
}

/** So that nothing of a deleted page stays in the file. */
function dropUnreachable(context: PDFContext): void {
  const reached = new Set<PDFObject | undefined>([
    context.trailerInfo.Root,
    context.trailerInfo.Info,
    context.trailerInfo.ID,
  ]);
  for (const object of reached) {
    if (object instanceof PDFRef) reached.add(context.lookup(object));
    else if (object instanceof PDFStream) reached.add(object.dict);
    else if (object instanceof PDFDict) for (const value of object.values()) reached.add(value);
    else if (object instanceof PDFArray) for (const value of object.asArray()) reached.add(value);
  }
  for (const [ref] of context.enumerateIndirectObjects()) if (!reached.has(ref)) context.delete(ref);
}

/**
 * Gives a file these pages: each is one of its own by its number from 1, or with none a new, blank one. Links and the
 * outline lead to a page's first showing, and those to a page that is gone go with it.
 */
export function rearrange(pdf: PDFDocument, numbers: readonly (number | undefined)[]): PDFPage[] {
  const { context, catalog } = pdf;
  const before = pdf.getPages();
  const unused = new Set<PDFObject>(before.map(({ ref }) => ref));
  const root = catalog.Pages();
  const rootRef = context.getObjectRef(root) ?? context.register(root);
  const pages = numbers.map((number) => {
    const old = number === undefined ? undefined : before[number - 1];
    const isFirst = old !== undefined && unused.delete(old.ref);
    const ref = isFirst ? old.ref : context.nextRef();
    const node = old
      ? isFirst
        ? detached(old.node)
        : repeated(old.node, ref)
      : PDFPageLeaf.withContextAndParent(context, rootRef);
    node.setParent(rootRef);
    context.assign(ref, node);
    return PDFPage.of(node, ref, pdf);
  });
  for (const key of PDFPageLeaf.InheritableEntries) root.delete(name(key));
  root.set(name('Kids'), context.obj(pages.map(({ ref }) => ref)));
  root.set(name('Count'), PDFNumber.of(pages.length));
  if (numbers.some((number, at) => at < before.length && number !== at + 1)) catalog.delete(name('PageLabels'));
  if (unused.size > 0) {
    const isDead = leadingTo(unused, pdf);
    const isLive = (ref: PDFObject): boolean => {
      const annotation = context.lookup(ref);
      return annotation instanceof PDFDict && !(annotation.get(name('Subtype')) === name('Link') && isDead(annotation));
    };
    for (const { node } of pages) node.set(name('Annots'), context.obj(listIn(node, 'Annots').filter(isLive)));
    const outline = dictIn(catalog, 'Outlines');
    if (outline) pruneOutline(outline, isDead);
    for (const key of ['StructTreeRoot', 'MarkInfo', 'OpenAction']) catalog.delete(name(key));
    for (const ref of unused) context.delete(ref as PDFRef);
  }
  dropUnreachable(context);
  return pages;
}
