import { parse } from 'comment-parser';

/** The JSDoc comment on a declaration: its `description`, and `tags(name)` for the tags of one kind. */
export function docOf(node) {
  const comment = (node.jsDoc ?? node.parent.parent?.jsDoc)?.at(-1);
  const [block] = parse(comment?.getText() ?? '');
  return {
    description: block?.description || undefined,
    tags: (name) =>
      (block?.tags ?? [])
        .filter(({ tag }) => tag === name)
        .map((tag) => ({
          // `@slot - Text` is the default slot.
          name: tag.name === '-' ? '' : tag.name,
          description: tag.description.replace(/^- /, ''),
          default: tag.default,
          type: tag.type || undefined,
        })),
  };
}
