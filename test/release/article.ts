// A page whose main content is beyond doubt, however the model that finds it is trained.
export const SENTENCE =
  'The oak grows slowly, and its roots reach far below the frost, so it outlives those who plant it.';

const PROSE = ['First', 'Second', 'Third'].map((word) => `<p>${word} of all: ${SENTENCE} ${SENTENCE}</p>`).join('');

/** `middle` stands between paragraphs of the article. */
export const article = (middle = '') => `<!DOCTYPE html><html lang=en><title>Oaks</title>
<meta name=author content="Ann Lee"><meta property=article:published_time content=2024-05-03>
<nav><a href=/>Home</a> <a href=/shop>Shop</a> <a href=/contact>Contact</a></nav>
<main><article><h1>Oaks</h1>${PROSE}${middle}${PROSE.replaceAll('of all', 'again')}</article></main>`;

export const METADATA = { title: 'Oaks', author: 'Ann Lee', published: '2024-05-03', language: 'en' };
