// Two cases where htmlparser2's tokenizer reads HTML in a different way from a browser.

/** The start of an `svg` or `math` tag, opening or closing, or of a CDATA section. */
const FOREIGN_TAG_OR_CDATA = /<\/?(?:svg|math)\b|<!\[(?=CDATA\[)/gi;
/** The start or the end of a comment, or the start of a `script` tag, opening or closing. */
const SCRIPT_DATA_TOKEN = /<!(?=--)|-->|<\/?script(?=[\s/>])/gi;

/** The HTML standard's states for the content of a script. */
type ScriptDataState = 'plain' | 'escaped' | 'doubleEscaped';

/**
 * Outside SVG, MathML and XML files, a browser reads a CDATA section as a comment that ends at the
 * first `>`. The tokenizer would read on to `]]>`, so the opener is changed. No offset moves.
 */
export function withoutCdata(html: string): string {
  if (!html.includes('<![CDATA[') || html.startsWith('<?xml')) return html;

  let isForeign = false;
  return html.replace(FOREIGN_TAG_OR_CDATA, (token) => {
    if (token === '<![') {
      return isForeign ? token : '<! ';
    }
    isForeign = !token.startsWith('</');
    return token;
  });
}

/**
 * Where a browser ends the content of a script, which the tokenizer ended at `bodyEnd`. After
 * `<!--` and then `<script`, a `</script>` does not end a script. The tokenizer does not know that.
 */
export function realScriptEnd(html: string, bodyStart: number, bodyEnd: number): number {
  const body = html.slice(bodyStart, bodyEnd);
  if (!body.includes('<!--')) return bodyEnd;

  let state: ScriptDataState = 'plain';
  SCRIPT_DATA_TOKEN.lastIndex = bodyStart;
  while (true) {
    const match = SCRIPT_DATA_TOKEN.exec(html);
    if (!match) return html.length;

    const token = match[0].toLowerCase();
    if (token === '</script' && state !== 'doubleEscaped') return match.index;
    state = stateAfter(token, state);
  }
}

function stateAfter(token: string, state: ScriptDataState): ScriptDataState {
  if (token === '-->') return 'plain';
  if (token === '<!' && state === 'plain') return 'escaped';
  if (token === '<script' && state === 'escaped') return 'doubleEscaped';
  if (token === '</script' && state === 'doubleEscaped') return 'escaped';
  return state;
}
