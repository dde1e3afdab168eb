// Prints which parser is under cheerio and under rehype-parse. parse5 makes a comment of this CDATA section.

import { load } from 'cheerio';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';

const HTML = '<svg><desc><![CDATA[a]]>';
const hast = unified().use(rehypeParse, { fragment: true }).parse(HTML);
const types = [load(HTML)('desc').contents()[0].type, hast.children[0].children[0].children[0].type];
console.log(types.map((type) => ({ text: 'tagmend', comment: 'parse5' })[type]).join(' '));
