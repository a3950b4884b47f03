import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONTENDERS } from './contenders.mjs';
import { inTurn, printTable, timeProcess, WORK } from './harness.mjs';

/** Each makes a page from a share of its full size. */
const PAGES = {
  '20 MB of markup': (share) =>
    '<p class="a">Some <b>text</b>, and more.</p>\n'.repeat(share * 440_000),
  '50,000 references': (share) => '<img src="./a.svg" alt="">\n'.repeat(share * 50_000),
  '200,000 unclosed elements': (share) => '<div><svg><a href="#">'.repeat(share * 66_668),
  '200,000 unclosed tags and quotes': (share) => '<a title="x <b \'{{ <?'.repeat(share * 200_000),
};

export async function scanning({ runs }) {
  const { command, config } = CONTENDERS['Pagewright, Rollup'];
  const rows = [['', 'A quarter of it, s', 'All of it, s']];
  for (const [name, make] of Object.entries(PAGES)) {
    const jobs = [0.25, 1].map((share) => {
      const folder = join(WORK, 'sites', `scanning-${share}`);
      const files = { ...config(), 'index.html': make(share), 'a.svg': '<svg/>' };
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder, { recursive: true });
      for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
      return () => timeProcess(folder, command);
    });
    rows.push([name, ...(await inTurn(jobs, runs)).map(({ seconds }) => seconds.toFixed(2))]);
  }
  printTable('One awkward page, under Rollup', rows);
}
