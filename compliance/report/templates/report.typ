// Lays out a `Report` (report/document/blocks.py). Its text arrives as strings, which typst never reads as markup.
#let report = json("report.json")

#let margin = 18mm
#let ink = rgb("#1b2430")
#let quiet = rgb("#4d5866")
#let hairline = 0.4pt + rgb("#c9d0d9")
#let wash = rgb("#f1f3f6")
#let colour(status) = rgb(report.statuses.at(status).colour)

#set document(title: report.title + ": " + report.name, date: datetime(..report.date))
#set text(font: ("Libertinus Serif", "New Computer Modern", "DejaVu Sans Mono"), size: 10pt, fill: ink)
#set text(lang: report.language, number-type: "lining", hyphenate: false, ligatures: false)
// Spanish repeats a hyphen after a line break, which would change a name such as 21A-113B-C.
#show "-": set text(lang: "en")
#set par(leading: 0.5em, spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (x: margin, top: 22mm, bottom: 20mm),
  header: context if here().page() > 1 {
    set text(8pt, quiet)
    let name = report.name.clusters()
    let short = if name.len() > 70 { name.slice(0, 70).join() + "…" } else { report.name }
    grid(columns: (1fr, auto), inset: (bottom: 4pt), stroke: (bottom: hairline), short, report.title)
  },
  footer: context {
    set text(8pt, quiet)
    let (page-word, of) = report.page
    [#report.footer #h(1fr) #page-word #here().page() #of #counter(page).final().first()]
  },
)
#set heading(numbering: (..numbers) => if numbers.pos().len() == 1 { str(numbers.pos().first()) + "." })
#show heading.where(level: 1): it => block(
  width: 100%, above: 1.5em, below: 0.7em, inset: (bottom: 4pt), stroke: (bottom: 1pt + ink), sticky: true,
  text(12.5pt, it),
)
#show heading.where(level: 2): it => block(above: 1.3em, below: 0.6em, sticky: true, text(10.5pt, it.body))

// A long word, such as a field's path, may break anywhere rather than run out of its cell.
// Zero-width spaces would do that too, but they spoil searching and copying.
#let long-word = regex("[^\s\u{a0}]{26,}")
#let words(string) = if long-word not in string { string } else {
  show long-word: found => found.text.clusters().join(h(0.001pt))
  string
}
#let small(string) = text(8.3pt, quiet, words(string))
#let sign(status, size: 0.95em) = box(baseline: 15%, image(bytes(report.statuses.at(status).sign), height: size))
#let flag(string) = box(
  inset: (x: 2.5pt), outset: (y: 2pt), radius: 2pt, stroke: 0.5pt + colour("undetermined"),
  text(7.5pt, colour("undetermined"), weight: "regular", string),
)

#let cell(it) = {
  if it.status != none {
    text(colour(it.status), weight: "bold", sign(it.status) + h(3pt) + it.text)
  } else {
    text(weight: if it.strong { "bold" } else { "regular" }, words(it.text))
  }
  for each in it.flags { [ ] + flag(each) }
  for note in it.notes { linebreak() + small(note) }
}

#let table-row(row, columns, top) = {
  let last = row.cells.len() - 1
  let is-long = (row.cells.map(it => it.text + it.notes.join()).join() + row.details.join()).len() > 900
  let cells = row.cells.enumerate().map(((index, it)) => table.cell(
    colspan: if index == last { columns.len() - last } else { 1 },
    // An unbreakable cell that spans both keeps a row on the same page as its details.
    rowspan: if index == 0 and row.details.len() > 0 { 2 } else { 1 },
    align: if columns.at(index).figures { right } else { left },
    stroke: (top: top, left: if row.marked and index == 0 { 2pt + rgb("#1558b0") }),
    breakable: is-long,
    cell(it),
  ))
  if row.details.len() > 0 {
    let details = row.details.map(small).join(linebreak())
    cells.push(table.cell(colspan: columns.len() - 1, inset: (top: 0pt), breakable: is-long, details))
  }
  cells
}

// As a browser does: each column gets its longest word, or a figure whole, and the rest is shared out by need.
#let fitted-widths(it, padding, room) = {
  let rows = it.groups.map(group => group.rows).flatten()
  let widest(strings) = padding + calc.max(
    ..strings.sorted(key: string => -string.len()).slice(0, calc.min(4, strings.len())).map(s => measure(s).width),
  )
  let needs = it.columns.enumerate().map(((index, column)) => {
    let texts = rows.map(row => row.cells.at(index).text)
    let unbroken = if column.figures { texts } else { texts.map(string => string.split(" ")).flatten() }
    let least = calc.min(room / 4, widest(unbroken + column.title.split(" ")))
    (least, calc.max(least, calc.min(room * 0.6, widest(texts + (column.title,)))))
  })
  let (least, most) = (needs.map(array.first).sum(), needs.map(array.last).sum())
  let share = if most > least { calc.clamp((room - least) / (most - least), 0, 1) } else { 0 }
  needs.map(((least, most)) => (least + (most - least) * share) / 1pt * 1fr)
}

#let table-of(it) = {
  let count = it.columns.len()
  let fitted = it.columns.first().width == 0
  set text(if count > 9 { 7.5pt } else { 9pt })
  let head = it.columns.map(column => table.cell(
    align: bottom + if column.figures { right } else { left },
    text(0.92em, quiet, weight: "bold", column.title),
  ))
  let body = it.groups.map(group => {
    // As a header, a group's heading is never left alone at the foot of a page.
    let heading = if group.heading != none {
      (table.header(level: 2, table.cell(colspan: count, fill: wash, stroke: (top: hairline), cell(group.heading))),)
    }
    heading + group.rows.map(row => table-row(row, it.columns, hairline)).flatten()
  })
  let inset = if count > 9 { 2.5pt } else { 4pt }
  context table(
    columns: if fitted { fitted-widths(it, 2 * inset + 1pt, page.width - 2 * margin) } else {
      it.columns.map(column => column.width * 1fr)
    },
    inset: (x: inset, y: 3.6pt),
    stroke: none,
    table.header(..head),
    ..body.flatten(),
    table.hline(stroke: hairline),
  )
}

#let photo(it) = block(breakable: false, {
  set align(center)
  image(it.content, width: 100%, height: 62mm, fit: "contain", alt: it.caption)
  small(it.caption) + linebreak() + text(6pt, quiet, "SHA-256 " + it.sha256)
})

#let signature((role, party)) = block(breakable: false, {
  rect(width: 100%, height: 26mm, stroke: 0.5pt + quiet, inset: 4pt, small(role))
  v(-0.4em) + cell(party)
})

#let layouts = (
  heading: it => heading(level: 2, words(it.text)),
  paragraph: it => block(sticky: true, words(it.text)),
  note: it => par(small(it.text)),
  bullets: it => {
    set text(8.8pt) if it.small
    list(..it.items.map(words))
  },
  grid: table-of,
  pairs: it => grid(
    columns: (38mm, 1fr), column-gutter: 8pt, row-gutter: 6pt,
    ..it.items.map(((label, value)) => (text(quiet, words(label)), cell(value))).flatten(),
  ),
  hashes: it => grid(
    columns: (1fr, auto), column-gutter: 8pt, row-gutter: 5pt,
    ..it.items.map(((label, value)) => (small(label), text(7.5pt, font: "DejaVu Sans Mono", value.text))).flatten(),
  ),
  signatures: it => grid(columns: (1fr,) * it.items.len(), column-gutter: 6mm, ..it.items.map(signature)),
  plan: it => heading(level: 2, it.title) + image(bytes(it.svg), width: 100%, alt: it.title),
  chart: it => heading(level: 2, it.title) + layout(room => {
    let picture = image.with(bytes(it.svg), alt: it.title)
    if measure(picture(width: room.width)).height > 225mm { picture(height: 225mm) } else { picture(width: 100%) }
  }),
  gallery: it => grid(columns: (1fr, 1fr), gutter: 6mm, ..it.photos.map(photo)),
)

#text(11pt, quiet, report.title)
#block(above: 0.8em, below: 1.2em, text(19pt, weight: "bold", words(report.name)))
#for ruling in report.rulings {
  let status = ruling.verdict.status
  block(
    width: 100%, inset: 8pt, spacing: 5pt, breakable: false,
    fill: colour(status).lighten(94%), stroke: (left: 3pt + colour(status)),
    grid(
      columns: (1fr, auto), column-gutter: 10pt, align: horizon,
      text(11.5pt, weight: "bold", words(ruling.norm))
        + (ruling.counts, ..ruling.verdict.notes).map(note => linebreak() + small(note)).join(),
      text(14pt, colour(status), weight: "bold", sign(status) + h(5pt) + ruling.verdict.text),
    ),
  )
}
#for caution in report.cautions { block(width: 100%, inset: 7pt, stroke: 0.8pt + ink, strong(caution)) }

#let lay-out(section) = {
  heading(section.title)
  for it in section.blocks { layouts.at(it.kind)(it) }
}
// The first page is a cover: the verdict, whose installation it is, and the contents.
#let cover = report.sections.filter(section => section.id in ("installation", "warnings"))
#cover.map(lay-out).join()
#outline(title: report.contents, depth: 1)
#pagebreak()
#report.sections.slice(cover.len()).map(lay-out).join()
