import { TONES } from '../report/blocks';

/** Typst. It expects `language`, `kind`, `name`, `status` and `watermark` to be defined. */
export const TEMPLATE = `
${Object.entries(TONES)
  .map(([tone, colour]) => `#let ${tone} = rgb("${colour}")`)
  .join('\n')}
#let accent = rgb("1d4e89")
#let rule = 0.4pt + rgb("c5ccd6")
#set document(title: name)
#set text(font: "DejaVu Sans", stretch: 87.5%, size: 8.5pt, lang: language)
#set text(top-edge: 0.75em, bottom-edge: -0.2em)
#set par(leading: 0.42em, spacing: 0.8em)
#show math.equation: set text(size: 9.5pt, stretch: 100%, top-edge: "bounds", bottom-edge: "bounds")
#set page(
  paper: "a4",
  margin: (left: 20mm, right: 15mm, top: 22mm, bottom: 18mm),
  header: text(7pt, muted, grid(columns: (1fr, auto), column-gutter: 1em, align: bottom, name, status)),
  footer: text(7pt, muted)[#kind #h(1fr) #context counter(page).display("1 / 1", both: true)],
  background: if watermark != none { rotate(-50deg, text(130pt, luma(242), weight: "bold", watermark)) },
)
#set heading(numbering: "1.1")
#show heading: set text(accent)
#show heading: set block(above: 1.3em, below: 0.7em)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 2): set text(11pt)
#show heading.where(level: 3): set text(9.5pt)
#set table(inset: (x: 3pt, y: 2.5pt), stroke: (x, y) => (bottom: rule))
#set table.cell(breakable: false)
#show table: set text(7.5pt)
#let step(label, clause, body) = block(breakable: false, width: 100%, spacing: 0.9em, text(7.5pt, {
  label; h(1fr); text(6.5pt, muted, clause); linebreak(); h(1em); body
}))
#let check(label, clause, body) = block(width: 100%, inset: 5pt, stroke: rule, fill: rgb("f4f6f9"), breakable: false, step(strong(label), clause, body))
#let picture(path, width, caption) = block(breakable: false, width: 100%, spacing: 1.4em, align(center, {
  image(path, width: width); text(7.5pt, muted, caption)
}))
#v(40mm)
#text(13pt, accent, kind)
#line(length: 100%, stroke: 1pt + accent)
#par(text(22pt, weight: "bold", name))
#v(14mm)
`;
