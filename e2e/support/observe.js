const STYLES = ['color', 'background-color', 'display', 'font-family', 'margin-top', 'padding-top'];

/** Runs in the page. File names differ from build to build, so it reports what they load. */
async function describePage(styles) {
  await document.fonts.ready;
  const visible = [...document.body.querySelectorAll(':not(script, style, link, svg *)')];
  const elements = visible.map((element) => {
    const computed = getComputedStyle(element);
    return {
      tag: element.localName,
      styles: styles.map((name) => computed.getPropertyValue(name)),
      hasBackground: computed.backgroundImage !== 'none',
      imageWidth: element.naturalWidth,
      drawnWidth: element.getBBox?.().width,
    };
  });
  const metas = [...document.querySelectorAll('meta[name]')];
  return {
    title: document.title,
    text: document.body.innerText,
    metas: metas.map(({ name, content }) => `${name}=${content}`),
    fonts: [...document.fonts].map(({ family }) => family),
    elements,
    got: window.got,
  };
}

/** What a visitor's browser makes of the open page. */
export const observe = (page) => page.evaluate(describePage, STYLES);
