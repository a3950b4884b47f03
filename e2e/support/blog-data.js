// Data whose functions hold it too, in the ways that users write them.
function memoize(run) {
  const results = new Map();
  return (...values) => {
    if (!results.has(values[0])) results.set(values[0], run(...values));
    return results.get(values[0]);
  };
}

class Archive {
  #posts;
  constructor(posts) {
    this.#posts = posts;
    this.items = posts;
  }
  placeOf(post) {
    return this.#posts.indexOf(post);
  }
  named(name) {
    return this.#posts.find((post) => post.name === name);
  }
  get total() {
    return this.#posts.length;
  }
  arrow = (post) => this.items.indexOf(post);
}

export function createBlog() {
  const posts = ['a', 'b', 'c'].map((name) => ({ name, tags: ['all'] }));
  const marked = new Set();
  const ranks = new Map(posts.map((post, index) => [post, index]));
  const rankOf = (post) => ranks.get(post);
  const titleOf = (post) => post.name;
  const store = (post) => post.name + marked.add(post).size;
  const fill = (text, values) => text.replace(/{(\w+)}/g, (_, key) => values[key]);
  const library = { includes: (list, item) => list.includes(item) };
  const featured = posts[1];
  const drafts = [posts[2]];
  let selected;
  const notes = { list: [], byName: { old: 0 } };
  const site = { title: 'Old' };
  const meter = {
    count: 0,
    get double() {
      return this.count * 2;
    },
  };
  const meters = [meter];
  const size = () => posts.length;
  const search = (...values) => posts.indexOf(...values);
  const archive = new Archive(posts);
  const relatedByName = new Map();
  const seen = new Set();
  const ids = new Set(['x']);
  const lookUps = { search, settings: { posts } };
  let current = posts[0];
  let lateRanks;
  const calls = [];
  /** Makes its caller one that does more than read. */
  const counted = (value) => calls.push(value) && value;
  return {
    site,
    ids,
    archive,
    meter,
    visitSite: () => void (site.visits = 1),
    tick: () => void meter.count++,
    after: (post, list = posts) => list[list.indexOf(post) + 1],
    unseen: (seenPosts) => posts.filter((post) => !seenPosts.has(post)).length,
    // oxlint-disable-next-line no-shadow
    withTags: (tags, post) => posts.filter((post) => post.tags === tags).length + post.name,
    sameIn: (key, post) => posts.filter((it) => it[key] === post[key]).length + counted(0),
    sharesTag: (post) =>
      posts.filter((it) => new Set(post.tags).has(it.tags[0])).length + counted(0),
    tagCounts: () =>
      posts.reduce((counts, { name }, index) => {
        counts[name] = index;
        return counts;
      }, {}),
    byTag() {
      const groups = {};
      for (const post of posts) {
        groups[post.tags[0]] = groups[post.tags[0]] || [];
        groups[post.tags[0]].push(post.name);
      }
      return groups;
    },
    shareTags() {
      const groups = {};
      groups.all = posts[0].tags;
      groups.all.push(posts[0].name);
      groups.all.shift();
    },
    meters,
    doubles: () => meters.map((it) => it.double),
    isPinned(post, options) {
      const { pinned } = options;
      return counted(post === pinned) && posts.length;
    },
    numbered: (list = posts) => list.entries(),
    listWhere: ({ items = posts, test }) => items.filter(test).map((post) => post.name),
    append(post) {
      Array.prototype.push.apply(post.tags, [posts.indexOf(post)]);
    },
    shelf: {
      posts,
      get newest() {
        this.known ??= this.posts[0];
        return this.known;
      },
    },
    placeOn: (shelf) => posts.indexOf(shelf.newest),
    newestOn: (shelf) => shelf.newest.name + posts[0].name,
    twice: () => size() * 2,
    heading: () => `<${JSON.stringify(site)}>`,
    setting: (key) => site[key],
    countedSize: () => counted(size()),
    bound: posts.indexOf.bind(posts),
    renamed: Object.defineProperty(posts.indexOf.bind(posts), 'name', { value: 1 }),
    maybe: (post) => rankOf?.(post),
    configured: (post) => lookUps.settings.posts.indexOf(post),
    boundMethod: archive.placeOf.bind(archive),
    partial: library.includes.bind(null, posts),
    arrow: archive.arrow,
    spread: search,
    old() {
      return posts.indexOf(arguments[0]);
    },
    wrapped: new Proxy(rankOf, {}),
    memoized: memoize(rankOf),
    computed: (name, post) => lookUps[name](post),
    named: ({ post }) => posts.indexOf(post),
    ranksOf: (list) => list.map((post) => ranks.get(post)),
    unique: (post) => new Set([...posts, post]).size,
    same: (post) => Object.is(post, featured),
    lateRank(post) {
      lateRanks ??= new Map(posts.map((it, index) => [it, index]));
      return lateRanks.get(post);
    },
    related(post) {
      const { name } = post;
      const others = posts.filter((other) => other.name !== name);
      if (!relatedByName.has(name)) relatedByName.set(name, others);
      return relatedByName.get(name).length;
    },
    once: (post) => (seen.has(post) ? 0 : seen.add(post).size + posts.length),
    visitNow: (post) => void (current = post),
    isCurrent: (post) => post === current,
    where: (test) => posts.filter(test).length,
    byName: () => new Map(posts.map((post) => [post.name, post])),
    later: async (name) => posts.find((post) => post.name === name),
    hasId: (id) => ids.has(id),
    posts,
    notes,
    words: new Proxy(
      { yes: 'ja' },
      { get: (words, key) => words[key] ?? (String(key).startsWith('no') ? key : undefined) },
    ),
    day: Object.assign(new Date(0), { toString: () => 'then', tags: ['old'] }),
    all: () => posts,
    find: (name) => posts.find((post) => post.name === name),
    around: () => ({ ends: [posts[0], posts[2]] }),
    next: (post) => posts[posts.indexOf(post) + 1],
    others: (post) => posts.filter((other) => other !== post && other.tags[0] === post.tags[0]),
    rank: (post) => `${post.name}: ${ranks.get(post)}`,
    place: (post) => rankOf(post) + 1,
    title: (post) => titleOf(post),
    count: () => posts.length,
    first: () => posts[0].name,
    tagCount: () => posts.flatMap((post) => post.tags).length,
    listed: (post) => posts.filter((it) => it.name !== 'a').indexOf(post),
    newest: (post = {}) => [...posts].sort((a, b) => b.name.localeCompare(a.name)).indexOf(post),
    loop(post) {
      const list = posts.slice();
      for (let index = 0; index < list.length; index++) if (list[index] === post) return index;
    },
    sameTags: (post) => posts.findIndex((it) => it.tags === post.tags),
    visit: (post) => (post.seen = posts.indexOf(post)),
    tagged: (post) => post.tags.push(posts.indexOf(post)),
    featured,
    drafts,
    isFeatured: (post) => post === featured,
    isDraft: (post) => drafts.includes(post),
    link: (post) => encodeURIComponent(post.name) + posts.indexOf(post),
    markAll: (list) => list.forEach((post) => marked.add(post)),
    card: (post) => ({ ...post, isFirst: post === posts[0] }),
    pair: (post) => [posts.indexOf(post), post, 0],
    trail(post) {
      const steps = [];
      steps.push(post);
      steps[0].place = posts.indexOf(post);
    },
    select: (post) => void (selected = post),
    isSelected: (post) => post === selected,
    remember: (post) => store(post),
    say: (text, post) => fill(text, post),
    holds: (list, post) => library.includes(list, post),
    mark: (post) => marked.add(post).size,
    isMarked: (post) => marked.has(post),
    indexIn: (list, post) => list.indexOf(post),
    rename: (post) => (post.name += '!'),
    note(name) {
      notes.list.push(name);
      notes.byName[name] = 1;
      delete notes.byName.old;
    },
  };
}
