// Pug, and the plain Svelte that it stands for. Every component has the script below.
export const SCRIPT = `
import Show from './Show.svelte';
import Box from './Box.svelte';
import { fade } from 'svelte/transition';
const Ui = { Show, Form: { Box } };
let n = $state(2), text = $state('ab'), none = $state();
const title = 'T', rest = { id: 'r', class: 'from-rest' }, list = [{ id: 1, v: 'a' }, { id: 2, v: 'b' }];
const done = Promise.resolve('ok'), failed = Promise.reject(new Error('no'));
const stamp = (node: HTMLElement, value = 'used') => { node.dataset.stamp = value; };
failed.catch(() => {});`;

export const FILES = {
  'src/Show.svelte':
    '<script>let props = $props();</script><output>{JSON.stringify(props)}</output>',
  'src/Box.svelte':
    '<script>let { children, head } = $props();</script><div>{@render head?.()}|{@render children?.()}</div>',
  'src/parts/frame.pug': 'main\n\tblock top\n\tblock body\n\t\tp default',
  'src/parts/mixins.pug':
    'mixin field(label)\n  label.field&attributes(attributes)\n    | #{label}\n    block',
  'src/parts/clicker.pug':
    'button(onclick={() => {\n  // more\n  n++\n  text = `x\ny`\n}}) {n}{text}\npre.\n  a\n   {n}',
  'src/parts/note.md': '# Sets {a}\n\nOne {b,\nc}.\n\n    if (x) {\n      y\n    }\n',
  'src/parts/plain.html': '<b title="{title}"\n  lang="en">{n}</b>',
  'src/parts/plain.txt': '{not code}',
};

export const OPTIONS = {
  data: { shop: 'A {b} & <c>', lines: 'one\ntwo', sizes: [1, 2], user: { name: '{me}' } },
  filters: { shout: (text) => text.toUpperCase() },
  replace: [['@@year', '1999']],
};

const raw = String.raw;

export const PAIRS = {
  'no space between elements': ['b a\ni b\n\nu\n  s c', '<b>a</b><i>b</i><u><s>c</s></u>'],
  'piped text': ['p\n  | a {n}\n  | b\n  b c\n  |  d', '<p>a {n}\nb<b>c</b> d</p>'],
  'lines of expressions': ['p\n  {n}\n  {text} c', '<p>{n}\n{text} c</p>'],
  'a block of text': [
    'p.\n  a {n}\n\n  #[b(title={text}) {n}] c',
    '<p>a {n}\n\n<b title={text}>{n}</b> c</p>',
  ],
  'brackets in code': [
    raw`p(title={"})" + /[}')]/.source /* } */}) {'#{a} #[b] }'} {${'`${n}}`'}} {n /* { */}`,
    raw`<p title={"})" + /[}')]/.source}>{'#{a} #[b] }'} {${'`${n}}`'}} {n}</p>`,
  ],
  TypeScript: [
    'p(title={text! as string}) {n! / 2} {((a: { b: number }) => a.b)({ b: 1 })}',
    '<p title={text}>{n / 2} 1</p>',
  ],
  'code on many lines': [
    "p(title={[\n1, // }\n  2].join()} lang='en') {list\n.length} x\ni y",
    '<p title="1,2" lang="en">2 x</p><i>y</i>',
  ],
  if: [
    '{#if n > 5}\n  p a\n// between\n{:else if n > 1}\n  {#if none}\n    p b\n  p c\n{:else}\n  p d\n{#if n}\n  p e',
    '{#if n > 5}<p>a</p>{:else if n > 1}{#if none}<p>b</p>{/if}<p>c</p>{:else}<p>d</p>{/if}{#if n}<p>e</p>{/if}',
  ],
  each: [
    '{#each list as { id, v }, i (id)}\n  {@const twice = v + v}\n  i {i}{twice}\n{#each [] as x}\n  i {x}\n{:else}\n  | none',
    '<i>0aa</i><i>1bb</i>none',
  ],
  await: [
    '{#await done}\n  p wait\n{:then v}\n  p {v}\n{#await failed}\n{:catch e}\n  p {e.message}\n{#await done then v}\n  b {v}',
    '<p>ok</p><p>no</p><b>ok</b>',
  ],
  'key, html, snippet and render': [
    "{#snippet row<T>(x: T, { y } = { y: 1 })}\n  li {x}{y}\n{#key n}\n  {@render row('a')}\n  {@render row('b')}\n{@html '<b>c</b>'}",
    '<li>a1</li><li>b1</li><b>c</b>',
  ],
  'short and closed blocks': [
    'p: {#if n}: b a\n{#if n} b\n{/if}\np\n  {#if none}c{:else}d{/if}',
    '<p><b>a</b></p>b<p>d</p>',
  ],
  'spreads and shorthands': [
    "a({title} {...rest} class='own')\na(lang='en' ...rest, ...({ dir: 'rtl' }) {title})",
    '<a {title} {...rest} class="own"></a><a lang="en" {...rest} dir="rtl" {title}></a>',
  ],
  directives: [
    "p(class:on={n > 1} class:text style:color='red' style:top|important=\"{n}px\" use:stamp transition:fade|global={{ duration: 0 }} class:off=false)\ni({@attach (node) => stamp(node, 'attached')})",
    '<p class:on={n > 1} class:text style:color="red" style:top|important="{n}px" use:stamp transition:fade|global={{ duration: 0 }}></p><i data-stamp="attached"></i>',
  ],
  events: [
    'button(on:click|once={() => n++} on:click) {n}',
    '<button on:click|once={() => n++} on:click>{n}</button>',
  ],
  bindings: [
    'input(bind:value={() => text, (v) => (text = v)})\ntextarea(bind:value={text})',
    '<input bind:value={text}><textarea bind:value={text}></textarea>',
  ],
  'booleans and numbers': [
    "input(disabled required=true hidden=false readonly={n > 5} size=3 alt='')",
    '<input disabled required readonly={n > 5} size="3" alt="">',
  ],
  classes: [
    "p.a(class={text})\np.a.b(class={{ c: n, d: none }})\np.a(class={none})\np.a(class='x-{n}')\nShow.a(class={text})",
    '<p class="a ab"></p><p class="a b c"></p><p class="a"></p><p class="a x-2"></p><Show class="a ab"/>',
  ],
  'quoted values': [
    `a(href="/{n}?a&b" title="{n && n > 1 ? "<" : '>'}" rel={text}-{n})`,
    `<a href="/{n}?a&amp;b" title={"<"} rel="ab-2"></a>`,
  ],
  "Pug's objects": [
    "p(style={ color: 'red' } class={ a: true, b: false })&attributes({ id: 'x' })\neach v, k in { a: 1 }\n  i= k + v\n- const o = { b: 2 }\nb #{o.b} #[u= JSON.stringify({ o })]",
    `<p class="a" style="color:red;" id="x"></p><i>a1</i><b>2 <u>{'{"o":{"b":2}}'}</u></b>`,
  ],
  'attributes in comments': [
    "a(\n  id='a'\n  //- onclick={() => {\n    n++\n  }}\n  //- 1) it's a note\n  lang='en' //- dir='rtl'\n  {title}\n)\na(id='b' //- title={n}) c",
    '<a id="a" lang="en" {title}></a><a id="b">c</a>',
  ],
  components: [
    "Ui.Show.big(a=1 b=false c=[1, 'x<', [true]] d e='2' f=-1.5 g=sizes h=user)\nUi.Form.Box\n  {#snippet head()}\n    b h\n  | body\nShow/",
    `<Show class="big" a={1} b={false} c={[1, 'x<', [true]]} d e="2" f={-1.5} g={[1, 2]} h={{ name: '{me}' }}/><Box>{#snippet head()}<b>h</b>{/snippet}body</Box><Show/>`,
  ],
  'style props': [
    "Show(a='1' --ink='red' --gap={n} --top=\"{n}px\")\np(--ink='red')",
    '<Show a="1" --ink="red" --gap={n} --top="{n}px"/><p style:--ink="red"></p>',
  ],
  'special elements': [
    "svelte:window(onclick={() => n++})\nsvelte:head\n  meta(name='x' content={text})\nsvelte:element(this={'h' + n} id='e') a\nsvg: circle(r={n})/\nbr",
    '<svelte:window onclick={() => n++}/><svelte:element this={"h" + n} id="e">a</svelte:element><svg><circle r={n}/></svg><br>',
  ],
  'pre and textarea': [
    'pre.\n  a\n    {n}\n  b\npre\n  b x\n  i y\ntextarea.\n  <b>\n  {n}\npre= lines',
    '<pre>a\n  {n}\nb</pre><pre><b>x</b><i>y</i></pre><textarea><b>\n{n}</textarea><pre>one\ntwo</pre>',
  ],
  'scripts and styles in the markup': [
    'div\n  style.\n    q { color: red }\n  script(type=\'application/json\').\n    {"a": 1}\n  p {n}',
    '<div><style>q { color: red }</style><script type="application/json">{"a": 1}</script><p>{n}</p></div>',
  ],
  comments: ['//- {a\n// {b\n//\n  {c\np d', '<p>d</p>'],
  HTML: ['<p title={text}>\n  b {n}\n</p>', '<p title={text}><b>{n}</b></p>'],
  'data stays text': [
    "p(title=shop data-lines=lines class=user.name) #{shop} !{user.name} #{lines} {n}\np= user.name.replace('{me}', 'you')\nShow(a=shop b=`{n} ${user.name}`)",
    `<p class={'{me}'} title={'A {b} & <c>'} data-lines={'one\\ntwo'}>{'A {b} & <c> {me} one\\ntwo'} {n}</p><p>you</p><Show a={'A {b} & <c>'} b={'2 {me}'}/>`,
  ],
  "Pug's values in code": [
    'each size in sizes\n  {#if n === #{size}}\n    i(title={n * #{size}}) {n + !{size}}',
    '<i title="4">4</i>',
  ],
  "Pug's values in strings of code": [
    "- const quoted = `'\"\\`\\${n}`\np(title={'#{lines}'}) {'#{quoted}'} {`#{quoted}`} {'\\#{shop} #{no.such}'} {(/#{2}/).source} {#{JSON.stringify({ a: 1 })}.a}",
    "<p title={'one\\ntwo'}>{`'\"\\`\\${n} '\"\\`\\${n}`} {'#{shop} #{no.such} #{2} 1'}</p>",
  ],
  "Pug's values in a class object": [
    'each size in sizes\n  p.a(class={{ on: n === #{size} }})',
    '<p class="a"></p><p class="a on"></p>',
  ],
  mixins: [
    "include ./parts/mixins\n+field('{text}')(title={n} class={text} {...{ id: 'f' }})\n  b {n}\nmixin tip\n  i&attributes(attributes)\n+tip(title={/[)]/.source})",
    `<label class="field ab" title="2" id="f">ab<b>2</b></label><i title="[)]"></i>`,
  ],
  extends: [
    'extends ./parts/frame\nblock body\n  {#if n}\n    p {n}\nblock top\n  h1 a',
    '<main><h1>a</h1><p>2</p></main>',
  ],
  'an include with more lines than its place': [
    'include ./parts/clicker\np z',
    '<button onclick={() => { n++; text = "x\\ny" }}>{n}{text}</button><pre>a\n {n}</pre><p>z</p>',
  ],
  'raw includes': [
    'include parts/plain.html\np\n  include parts/plain.txt',
    `<b {title} lang="en">2</b><p>{'{not code}'}</p>`,
  ],
  Markdown: [
    'div\n  include:markdown ./parts/note.md\ndiv\n  :markdown\n    *{a}*\np\n  :shout {b} @@year',
    `<div><h1>Sets {'{a}'}</h1>\n<p>One {'{b,'}\nc}.</p>\n<pre><code>if (x) {'{'}\n  y\n}\n</code></pre></div><div><p><em>{'{a}'}</em></p></div><p>{'{B}'} 1999</p>`,
  ],
};

/** What svelte-preprocess takes too. */
export const OLD_STYLE = {
  if: "+if('n > 5')\n  p a\n  +elseif('n > 1')\n    +if('none')\n      p b\n    p c\n    +else\n      p d",
  each: "+each('list as { id, v } (id)')\n  +const('w = v + id')\n  i {w}\n  +else\n    p none",
  await:
    "+await('done')\n  p wait\n  +then('v')\n    p {v}\n+await('failed')\n  +catch('e')\n    p {e.message}",
  rest: "+snippet('row(x)')\n  li {x}\n+key('n')\n  +render('row(n)')\n+html('\"<b>c</b>\"')\n+if('none')\n  +debug('n')",
  values: `button(title="a {text}" onclick!='{() => n++}' '{...rest}' class='own' class:on!='{n > 1 && true}') {n}\ninput(bind:value='{text}' "{title}")`,
  escapes:
    'button(onclick!="{() => { \\\n  text = \\"c\\" }}" title!=`{[\n  1, 2].join()}`) \\#{n} {text}',
  strings: "each key in ['a', 'b']\n  p {'is.#{key}'.toUpperCase()} {`!{key}${n}`}",
  piped: '| {#if n}\np a\n| {:else}\np b\n| {/if}',
  'own mixins':
    "mixin when(test, name)\n  | {#if !{test}}\n  b(title=`{${name}}` lang='{' + name + '}')\n    block\n  | {/if}\n+when('n > 1', 'text') a\n- const shown = '{n}'\np= shown",
};
