/** As many posts as tags, each of which lists all of the others. */
export function blog(size: number) {
  const range = Array.from({ length: size }, (_, index) => index);
  const posts = range.map((index) => ({ title: `post ${index}`, tags: [] as object[] }));
  const tags = range.map((index) => ({ label: `tag ${index}`, posts: [...posts] }));
  for (const post of posts) post.tags.push(...tags);
  return posts;
}

/** Levels that each hold the next one twice, so that the paths double and the objects do not. */
export function diamonds(levels: number, join: (next: unknown) => unknown): unknown {
  let top: unknown = 'bottom';
  for (let level = 0; level < levels; level++) top = join(top);
  return top;
}
