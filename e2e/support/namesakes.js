// A page and two partials that each have a picture of one name. Each picture has its own width.
import { png } from './site.js';

export const IMG = '<img src="./a.png">';
const PICTURES = {
  'src/pages/a.png': png(1),
  'src/partials/two/a.png': png(2),
  'src/partials/three/a.png': png(3),
};

export const siteOf = (type, page, more) => ({
  ...PICTURES,
  [`src/pages/index.${type}`]: page,
  [`src/partials/two/card.${type}`]: IMG,
  [`src/partials/three/card.${type}`]: IMG,
  ...more,
});
