/* The prompt book's style sheet. */
#include "export/hypertext.h"
#include "export/page.h"

/* Each is dark enough to carry white initials, and to be read as text on white. */
static const char *const colours[PAGE_COLOURS] = {
    "#b3362c", "#1f62a8", "#2c7a3f", "#8247a6", "#b55d00", "#0b7a80",
    "#b23577", "#68701a", "#4a4fb5", "#7d5336", "#47657a", "#7c2742",
};

static const char *const rules[] = {
    /* The page */
    ":root { --ink: #211d19; --soft: #6f675d; --rule: #ddd5c7; --boards: #faf6ee; --red: #8f2420;",
    "  --sans: system-ui, 'Helvetica Neue', 'Liberation Sans', sans-serif }",
    "* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }",
    "html { background: #efeae0; color: var(--ink);",
    "  font: 17px/1.42 Charter, 'Bitstream Charter', 'Iowan Old Style', Georgia, serif }",
    "body { max-width: 76rem; margin: 0 auto; padding: 3.5rem 3rem 5rem; background: #fff;",
    "  overflow-wrap: break-word }",
    "p, ul, ol, figure { margin: 0; padding: 0; list-style: none }",
    "a { color: inherit; text-decoration: none }",
    "a:hover { color: var(--red) }",
    ".parts { position: absolute; width: 0; height: 0 }",
    ".token { flex: none; display: inline-block; width: 1.9em; height: 1.9em; margin-right: .6em;",
    "  border-radius: 50%; background: var(--c); color: #fff; text-align: center;",
    "  font: 600 .62rem/1.9em var(--sans); white-space: nowrap; overflow: hidden; vertical-align:",
    "  middle }",

    /* The front matter */
    "header { text-align: center; padding-bottom: 2rem; border-bottom: 3px double var(--rule) }",
    "h1 { font-size: 2.7rem; line-height: 1.1; font-weight: normal; margin: .7rem 0 .5rem }",
    ".kicker, h2 { font: 600 .72rem var(--sans); letter-spacing: .16em; text-transform:",
    "  uppercase;",
    "  color: var(--red) }",
    "h2 { margin: 2.2rem 0 .7rem; break-after: avoid }",
    ".author { font-style: italic; font-size: 1.2rem }",
    ".performance { margin-top: 1rem; color: var(--soft); font: .85rem var(--sans) }",
    ".performance b { color: var(--ink) }",
    "table { width: 100%; border-collapse: collapse; table-layout: fixed; font: .76rem",
    "  var(--sans) }",
    "td, th { padding: 0 }",
    "thead td:first-child { width: 30% }",
    "th { text-align: left; font-weight: 600; padding-right: .6rem }",
    "th i { font-weight: normal; color: var(--soft) }",
    "tr { break-inside: avoid }",
    "td svg { display: block; width: 100%; height: 1.45rem }",
    ".ticks { position: relative; height: 1.2rem; color: var(--soft); font-size: .68rem }",
    ".ticks a { position: absolute; white-space: nowrap }",
    ".scenes { stroke: var(--rule); vector-effect: non-scaling-stroke }",
    ".silent { stroke: currentColor; stroke-width: 2; opacity: .55 }",
    ".silent.inferred { stroke-dasharray: 2 2 }",
    ".doubtful { stroke: currentColor; stroke-width: 6.5; stroke-dasharray: .5 1.5; opacity: .5 }",
    ".speaking { stroke: currentColor; stroke-width: 6.5 }",
    ".key { font: .76rem/1.5 var(--sans); color: var(--soft); break-inside: avoid }",
    ".key ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));",
    "  gap: .2rem; margin-bottom: .6rem }",
    ".key svg { width: 1.9rem; height: 1.4rem; margin-right: .5rem; vertical-align: middle }",
    "nav ol { columns: 15rem; font-size: .88rem }",
    "nav li { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }",
    "nav b { display: inline-block; min-width: 2.2rem; font: 600 .72rem var(--sans); color:",
    "  var(--soft) }",

    /* The script */
    ".scene h2 { margin: 3.2rem 0 0; padding-bottom: .45rem; border-bottom: 2px solid var(--ink);",
    "  font: inherit; font-size: 1.35rem; letter-spacing: 0; text-transform: none; color: inherit",
    "  }",
    ".scene h2 span { font: 600 .95rem var(--sans); color: var(--red); margin-right: .5rem }",
    ".scene h2 small { font-size: inherit; color: var(--soft); margin-right: .3rem }",
    "h3 { font-size: 1rem; margin: .5rem 0 }",
    ".passage { display: grid; grid-template-columns: minmax(0, 1fr) 47%; gap: 0 .8rem;",
    "  align-items: start; padding: .7rem 0; border-top: 1px solid var(--rule) }",
    "h2 + .passage { border: 0 }",
    ".setting { padding: .8rem 0 .6rem; break-inside: avoid; break-before: avoid }",
    ".setting p { font: .76rem/1.5 var(--sans) }",
    ".ground { display: block; width: 100%; max-width: 56rem; margin: 0 auto .3rem; overflow: "
    "visible }",
    ".script { grid-area: 1 / 1; position: relative; padding-left: 2rem }",
    ".number { position: absolute; left: 0; top: .3rem; min-width: 1.35rem; text-align: center;",
    "  border: 1px solid; border-radius: .2rem; font: 600 .7rem/1.1rem var(--sans); color:",
    "  var(--red) }",
    ".speech { display: grid; grid-template-columns: 7rem minmax(0, 1fr); gap: .7rem;",
    "  padding-top: .35rem }",
    ".continued { padding-top: 0 }",
    ".speaker { font: 600 .68rem/1.25 var(--sans); letter-spacing: .05em; text-transform:",
    "  uppercase;",
    "  padding-top: .33rem; text-align: left }",
    ".verse { padding-inline-start: 1.2em; text-indent: -1.2em }",
    ".direction { font-style: italic; color: #554d44 }",
    ".script > p { padding-top: .25rem }",
    ".script .note { margin: .25rem 0; padding: .25rem .6rem; border-left: 3px solid #c99700;",
    "  background: #fff7dc; font: .82rem/1.4 var(--sans) }",
    ".mine p:not([class]), .mine .verse, tr.mine, b.mine { background: #fdf3c4 }",
    ".gap { margin: .4rem 0; padding: .4rem; text-align: center; background: var(--boards);",
    "  color: var(--soft); font: .66rem var(--sans); letter-spacing: .2em; text-transform:",
    "  uppercase }",

    /* The stage charts */
    "figure { grid-area: 1 / 2; position: sticky; top: .5rem; break-inside: avoid }",
    "figcaption { font: .68rem/1.4 var(--sans); color: var(--soft); margin-top: -.3rem;",
    "  text-align: center }",
    ".moves { display: flex; flex-wrap: wrap; gap: .2rem 1.1rem; margin: .3rem 0 .35rem;",
    "  font: .76rem/1.35 var(--sans) }",
    ".doubts { margin: .2rem 0 .3rem; font: italic .76rem/1.35 var(--sans); color: var(--soft) }",
    ".script .within { margin-left: 7.7rem }",
    ".moves b { display: inline-block; margin: 0 .15em .1rem 0 }",
    ".moves .token { margin-right: .45em }",
    "abbr { text-decoration: none; color: var(--soft); white-space: nowrap }",
    ".stage { display: block; width: 100%; margin-top: -.4rem; overflow: visible }",
    "text { font-family: var(--sans); text-anchor: middle; dominant-baseline: central }",
    ".boards { fill: var(--boards); stroke: #b5aa97; stroke-width: .6 }",
    ".area { fill: none; stroke: var(--rule); stroke-width: .5 }",
    ".edge { stroke: var(--ink); stroke-width: 1 }",
    ".wall { fill: none; stroke: #4a4238; stroke-width: 2.4 }",
    ".opening { fill: var(--boards) }",
    ".swing, .detail { fill: none; stroke: #9a8c74; stroke-width: .6 }",
    ".glass { fill: #e4f0f5; stroke: #4a4238; stroke-width: .7 }",
    ".hearth { fill: #b9ad98; stroke: #4a4238; stroke-width: .7 }",
    ".furniture { fill: #f0e7d5; stroke: #8a7b62; stroke-width: .8 }",
    ".code { font-size: 6.5px; fill: #9a8e79; text-anchor: start }",
    ".set { font-size: 8.5px; font-style: italic; fill: #5d4e33 }",
    ".before { text-anchor: end }",
    ".after { text-anchor: start }",
    ".side { font-size: 7px; fill: var(--soft); letter-spacing: 1px; text-transform: uppercase }",
    ".walk { fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round }",
    ".inferred { stroke-dasharray: 5 3 }",
    ".guessed { stroke-dasharray: .1 3.5; stroke-opacity: .7 }",
    ".start { fill: currentColor }",
    ".piece circle { fill: currentColor; stroke: currentColor; stroke-width: 1.3 }",
    ".read circle, .assumed circle { fill: #fff }",
    ".assumed circle { stroke-dasharray: 1.6 1.5 }",
    ".piece text { fill: currentColor; font-size: 9.5px; font-weight: 600; text-anchor: start;",
    "  paint-order: stroke; stroke: var(--boards); stroke-width: 2px; stroke-linejoin: round }",
    ".unplaced text, .old text, .piece tspan { font-weight: normal }",
    ".unplaced text, .left { font-style: italic }",
    ".old { opacity: .7 }",
    ".left { fill: currentColor; font-size: 9px }",
    ".me text { stroke: #fbe36b; stroke-width: 5px }",

    /* Small screens, and paper */
    "@media screen and (max-width: 46rem) {",
    "  body { padding: 1.5rem 1rem }",
    "  .passage, .speech { display: block }",
    "  .within { margin-left: 0 }",
    "  figure { position: static; max-width: 26rem; margin: 0 auto .6rem } }",
    "@page { margin: 16mm 14mm; @bottom-center { content: counter(page); font: 9pt serif } }",
    "@media print {",
    "  html { font-size: 10.5pt; background: none }",
    "  body { max-width: none; padding: 0 }",
    "  figure { position: static }",
    "  .act, .scene:first-child { break-before: page }",
    "  .scene h2 { margin-top: 1.4rem } }",
};

void page_print_style(const struct page *page)
{
    fputs("<style>\n", page->out);
    for (int i = 0; i < PAGE_COLOURS; i++)
        fprintf(page->out, ".c%d { --c: %s; color: var(--c) }\n", i, colours[i]);
    for (int i = 0; i < LENGTH(rules); i++)
        fprintf(page->out, "%s\n", rules[i]);
    hypertext_print_margin(page->out, "top-left", page->play->title);
    hypertext_print_margin(
        page->out, "top-right",
        play_performance_label(page->play, page->handout->staging->options.performance));
    fputs("</style>\n", page->out);
}
