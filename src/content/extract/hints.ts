// What an element's name and attributes, and the words of a short line, suggest that it is for.

import { MODIFIER, WordGroups } from './word-groups.js';

/** From `class`, `id`, `role`, `itemprop` and the names of custom elements. */
export const enum Hint {
  Article = 1 << 0,
  Content = 1 << 1,
  Text = 1 << 2,
  Main = 1 << 3,
  Menu = 1 << 4,
  Header = 1 << 5,
  Footer = 1 << 6,
  Sidebar = 1 << 7,
  Comments = 1 << 8,
  Related = 1 << 9,
  Sharing = 1 << 10,
  Advert = 1 << 11,
  SignUp = 1 << 12,
  Overlay = 1 << 13,
  Author = 1 << 14,
  Date = 1 << 15,
  Meta = 1 << 16,
  Caption = 1 << 17,
  Media = 1 << 18,
  Hidden = 1 << 19,
  Contents = 1 << 20,
  Card = 1 << 21,
  Product = 1 << 22,
  Review = 1 << 23,
  Forum = 1 << 24,
  Questions = 1 << 25,
  Control = 1 << 26,
  Title = 1 << 27,
  Summary = 1 << 28,
  Legal = 1 << 29,
}
export const HINT_COUNT = 30;

export const BOILERPLATE =
  Hint.Menu | Hint.Footer | Hint.Related | Hint.Sharing | Hint.Advert | Hint.SignUp | Hint.Author | Hint.Comments;

export const NAME_HINTS = /* @__PURE__ */ new WordGroups(
  [
    [
      Hint.Article,
      'article post posts postbody postcontent entry hentry story blog news artikel noticia recipe rezept ingredient zutaten',
    ],
    [
      Hint.Content,
      'content body bodytext articlebody storybody postbody maincontent inhalt conteudo contenido contenu',
    ],
    [Hint.Text, 'prose rich richtext rte markdown wysiwyg paragraph editor copy cooked docs doc document texto'],
    [Hint.Main, 'main maincontent'],
    [
      Hint.Menu,
      'nav navbar navig navbox menu menus menuitem menubar submenu megamenu mega breadcrumb crumb pagination pager paging dropdown skip prev previous next',
    ],
    [Hint.Header, 'header masthead topbar banner hero'],
    [Hint.Footer, 'footer foot contentinfo colophon bottom'],
    [Hint.Sidebar, 'sidebar side aside rail complementary widget secondary'],
    [Hint.Comments, 'comment comentar kommentar disqus respond discussion talkback'],
    [
      Hint.Related,
      'related recommend similar popular trending latest recent more morestories readmore also recirc suggest upsell crosssell mostread relacionad featured relatedposts yarpp outbrain taboola',
    ],
    [Hint.Sharing, 'share sharing social shariff sociable follow facebook whatsapp pinterest print like likes'],
    [Hint.Advert, 'ad ads adv advert adsby adslot adunit dfp sponsor promo affiliate anzeige werbung publicid'],
    [Hint.SignUp, 'newsletter subscri signup optin cta login signin register paywall donat contact feedback'],
    [
      Hint.Overlay,
      'cookie consent gdpr cmpbox cmplz onetrust modal popup popover dialog overlay drawer tooltip toast offcanvas flyout',
    ],
    [Hint.Author, 'author byline bio autor auteur writer contributor avatar profile vcard'],
    [Hint.Date, 'date dateline datetime datepublished time timestamp published pubdate posted updated'],
    [Hint.Meta, 'meta metadata postmeta tag tags categor topics keywords info stats badge label eyebrow kicker'],
    [Hint.Caption, 'caption credit cutline legende figcaption thumbcaption bildunterschrift'],
    [Hint.Media, 'image img photo picture figure gallery video player slide carousel swiper slick thumb'],
    [Hint.Hidden, 'hidden hide sr visually invisible screenreader reader mobile noprint nocontent'],
    [Hint.Contents, 'toc tableofcontents toctree jump anchor'],
    [Hint.Card, 'card cards tile teaser item items listing result grid feed'],
    [Hint.Product, 'product price pricing pdp spec specs specific feature offer collection'],
    [Hint.Review, 'review rating testimonial stars'],
    [Hint.Forum, 'forum thread message reply replies answer postbit'],
    [Hint.Questions, 'faq faqs accordion question collaps tabpanel tab tabs'],
    [
      Hint.Control,
      'btn button toolbar tools action controls filter facet sort search form cart vote signature select option',
    ],
    [Hint.Title, 'title headline heading'],
    [Hint.Summary, 'description desc summary excerpt intro lead lede dek standfirst subtitle subhead abstract'],
    [Hint.Legal, 'copyright disclaimer disclosure legal footnote reference citation notice'],
    [MODIFIER, 'has with no not margin padding border'],
  ],
  true,
);

/** From the names of standard elements, and two attributes that work like one. */
export const enum Role {
  Article = 1 << 0,
  Main = 1 << 1,
  Nav = 1 << 2,
  Aside = 1 << 3,
  Header = 1 << 4,
  Footer = 1 << 5,
  Form = 1 << 6,
  Figure = 1 << 7,
  Table = 1 << 8,
  List = 1 << 9,
  Quote = 1 << 10,
  Section = 1 << 11,
  Control = 1 << 12,
  Code = 1 << 13,
  Link = 1 << 14,
  ArticleBody = 1 << 15,
  AriaHidden = 1 << 16,
  Heading = 1 << 17,
  Bold = 1 << 18,
  Italic = 1 << 19,
  Caption = 1 << 20,
}
/** How many roles describe a region. The others describe text. */
export const REGION_ROLE_COUNT = 17;

export const CUE_COUNT = 6;

/** Words of the lines around content. Training hides them on a third of its pages, so that no language depends on them. */
export const TEXT_CUES = /* @__PURE__ */ new WordGroups([
  [1, 'related recommended popular trending latest recent also more similar next previous'],
  [1, 'mehr auch weitere weiterlesen hnliche thema themen interessieren aussi lire leia tambi relacionad'],
  [2, 'comment reply replies joined posts kommentar antworten comentar'],
  [4, 'share tweet facebook twitter linkedin instagram pinterest follow whatsapp teilen folgen partag compart drucken'],
  [8, 'subscrib newsletter sign login inbox email click contact download'],
  [8, 'abonn anmelden registr kontakt mail klick jetzt spende tel telefon suscr'],
  [16, 'cookie privacy copyright rights terms advertis affiliate commission sponsored javascript browser'],
  [16, 'datenschutz impressum anzeige werbung rechte publici'],
  [32, 'by posted published updated author min photo image credit source tags'],
  [32, 'foto fotos bild quelle autor uhr ffentlicht aktualisiert schlagw kategorie auteur fuente'],
]);
