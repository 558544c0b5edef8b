/** A state's class sets `--tone` for marks and `--ink` for words, which need more contrast, and `--sign` for who sees neither. */
export const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.55 system-ui, -apple-system, "Segoe UI", sans-serif;
  --page: #f6f7f9; --card: #fff; --line: #e1e4ea; --text: #171b24; --soft: #5a6373; --shade: #000 32%; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0e1117; --card: #171b23; --line: #2a303c; --text: #e9ecf2; --soft: #9ba4b5; --shade: #fff 30%; }
}
.operational { --tone: #22a866; --sign: "✓"; }
.maintenance { --tone: #3f83f0; --sign: "i"; }
.degraded { --tone: #dfa511; --sign: "!"; }
.partial_outage { --tone: #ef7421; --sign: "!"; }
.major_outage { --tone: #e23d43; --sign: "×"; }
* { box-sizing: border-box; margin: 0; --ink: color-mix(in srgb, var(--tone), var(--shade)); }
body { max-width: 50rem; margin: 0 auto; padding: 3rem 1.5rem; background: var(--page); color: var(--text); overflow-wrap: anywhere; }
a { color: inherit; }
ol, ul { padding: 0; list-style: none; }
h1 { font-size: 1.6rem; line-height: 1.2; letter-spacing: -.02em; }
h2 { margin: 2.25rem 0 .75rem; font-size: 1.1rem; }
h3 { font-size: 1rem; font-weight: 600; }
small, footer { color: var(--soft); font-size: .85rem; font-weight: 400; }
header, .row { display: flex; align-items: baseline; justify-content: space-between; gap: 1rem; }
header { align-items: center; margin-bottom: 1.75rem; }
header a { flex: none; padding: .5rem .9rem; border: 1px solid var(--line); border-radius: .5rem; background: var(--card);
  font-size: .875rem; font-weight: 600; text-decoration: none; }
footer { margin-top: 2.5rem; text-align: center; }
.card { border: 1px solid var(--line); border-radius: .75rem; background: var(--card); }
.card > * { padding: 1.1rem 1.25rem; }
.card > * + * { border-top: 1px solid var(--line); }
.card + .card { margin-top: .75rem; }
.banner { display: flex; align-items: center; gap: 1rem; padding: 1.25rem; border-radius: .75rem;
  border: 1px solid color-mix(in srgb, var(--tone) 40%, var(--card)); background: color-mix(in srgb, var(--tone) 11%, var(--card)); }
.banner + .banner { margin-top: .75rem; }
.banner::before { content: var(--sign); flex: none; width: 2.25rem; border-radius: 50%; background: var(--tone); color: #fff;
  font-size: 1.25rem; font-weight: 700; line-height: 2.25rem; text-align: center; }
.banner strong { display: block; font-size: 1.25rem; line-height: 1.3; }
.state { flex: none; color: var(--ink); font-size: .875rem; font-weight: 600; }
.days { display: flex; gap: 2px; height: 2rem; margin: .6rem 0 .35rem; }
.days i { flex: 1; border-radius: 2px; background: var(--tone); }
.days .operational { opacity: .7; }
.days i:hover { opacity: .45; }
.legend { display: flex; flex-wrap: wrap; gap: .25rem 1.1rem; margin-top: .75rem; color: var(--soft); font-size: .8rem; }
.legend li::before { content: ""; display: inline-block; width: .6rem; height: .6rem; margin-right: .4rem; border-radius: 2px; background: var(--tone); }
.updates li { position: relative; padding: 0 0 1rem 1.4rem; }
.updates li::before { content: ""; position: absolute; top: .45rem; left: 0; z-index: 1; width: 10px; height: 10px; border-radius: 50%; background: var(--soft); }
.updates li:first-child::before { background: var(--tone); }
.updates li:not(:last-child)::after { content: ""; position: absolute; top: .6rem; bottom: -.6rem; left: 4px; width: 2px; background: var(--line); }
.updates li:last-child { padding-bottom: 0; }
.updates b { margin-right: .35rem; font-weight: 600; }
.updates p { white-space: pre-line; }
details .updates { margin-top: 1rem; }
summary { cursor: pointer; }
summary .state::after { content: ""; display: inline-block; margin: 0 0 .15rem .6rem; padding: .17rem; border: solid var(--soft); border-width: 0 2px 2px 0; transform: rotate(45deg); }
[open] summary .state::after { margin-bottom: 0; transform: rotate(225deg); }
summary::-webkit-details-marker { display: none; }
.quiet { color: var(--soft); }
@media (max-width: 36rem) {
  body { padding: 1.5rem 1rem; }
  h1 { font-size: 1.35rem; }
  .card > *, .banner { padding: 1rem; }
  .banner strong { font-size: 1.1rem; }
  .days { gap: 1px; height: 1.75rem; }
  .days i { border-radius: 1px; }
}`;
