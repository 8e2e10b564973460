package search

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/search/scroll"
	"github.com/kmplab/kmplab/app/internal/search/viewer"
	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp/message"
)

// column is a heading and the class that sizes the cells under it. With no
// class it is left out.
type column struct{ title, class string }

// table is a list of any length under a row of headings.
type table struct {
	id, label string
	list      *scroll.List
	columns   []column
	// cells gives nil for a row that has not come yet.
	cells func(row int) []app.UI
	// pick, if set, chooses a row by click or arrow key; picked is that row.
	pick   func(row int)
	picked int
}

func (t table) eachColumn(fill func(c int, cell app.HTMLDiv) app.UI) (cells []app.UI) {
	for c, col := range t.columns {
		if col.class != "" {
			cells = append(cells, fill(c, app.Div().Class(col.class)))
		}
	}
	return cells
}

func (s *State) drawTable(t table) app.UI {
	role, cellRole := "table", "cell"
	if t.pick != nil {
		role, cellRole = "grid", "gridcell"
	}
	body := t.list.Draw(s.lab, t.id+"-rows", func(i int) app.UI {
		cells := t.cells(i)
		row := app.Div().Class("list-row").Role("row").Aria("rowindex", i+2).DataSet("row", i)
		if t.pick != nil {
			row.Aria("selected", i == t.picked)
		}
		return row.Body(t.eachColumn(func(c int, cell app.HTMLDiv) app.UI {
			return cell.Role(cellRole).Body(widget.If(cells != nil, func() app.UI { return cells[c] }))
		})...)
	}).Role("rowgroup")
	if t.pick != nil {
		body.OnClick(widget.OnEvent(func(e app.Event) {
			if row, found := widget.DataIndex(e, "row"); found {
				t.pick(row)
			}
		})).OnKeyDown(widget.OnEvent(func(e app.Event) {
			if by := map[string]int{"ArrowUp": -1, "ArrowDown": 1}[e.Get("key").String()]; by != 0 && t.list.Rows > 0 {
				e.PreventDefault()
				t.pick(max(0, min(t.picked+by, t.list.Rows-1)))
			}
		}))
	}
	return app.Div().ID(t.id).Class("list").Role(role).Aria("label", t.label).Aria("rowcount", t.list.Rows+1).Body(
		app.Div().Class("list-row", "list-head").Role("row").Aria("rowindex", 1).Body(t.eachColumn(func(c int, cell app.HTMLDiv) app.UI {
			return cell.Role("columnheader").Text(t.columns[c].title)
		})...),
		body,
	)
}

func number(n int) app.UI { return app.Text(message.Number(n)) }

func swatch(pattern int, label, title string) app.UI {
	return app.Span().Class("search-swatch").Style("--colour", fmt.Sprintf("var(--series-%d)", pattern%viewer.Colours)).
		Title(widget.Abridge([]rune(title))).Text(widget.Abridge([]rune(label)))
}

func (s *State) hitsPanel() app.UI {
	picked := -1
	if s.chosen.hit != nil {
		picked = s.chosen.number
	}
	exports := widget.Each([]string{"tsv", "bed", "gff3"}, func(_ int, format string) app.UI {
		return widget.Button("export-"+format, strings.ToUpper(format), func() { s.download(format) }).
			Aria("label", "Export all hits as "+strings.ToUpper(format)).Disabled(!s.hasHits())
	})
	return app.Section().Class("panel").Aria("label", "Hits").Body(
		app.Div().Class("row").Body(slices.Concat([]app.UI{app.H2().Class("search-fill").Text("Hits"), app.Span().Class("muted").Text("Export")}, exports)...),
		widget.If(s.exporting.Running(), func() app.UI {
			return widget.Progress("export-progress", "Exporting", s.exporting.Progress, s.exporting.Cancel)
		}),
		widget.Error("export-error", s.exportErr),
		widget.If(!s.hasHits(), func() app.UI {
			return app.P().Class("muted").Text("No hits. Try a shorter pattern, or allow a mismatch.")
		}),
		widget.If(s.hasHits(), func() app.UI {
			return s.drawTable(table{id: "hits", label: "Hits", list: &s.hitList, cells: s.hitCells, pick: s.choose, picked: picked, columns: []column{
				{"Record", "col-name if-wide"}, {"Pattern", widget.ClassIf(len(s.summary.Patterns) > 1, "col-name if-wide")},
				{"Strand", widget.ClassIf(s.lab.Data.Alphabet == message.DNA, "col-strand")}, {"Start", "col-number"}, {"End", "col-number if-wide"},
				{"Mismatches", widget.ClassIf(s.query.Mismatches > 0, "col-number if-wide")}, {"Matched", "col-letters"},
			}})
		}),
	)
}

func (s *State) hitCells(row int) []app.UI {
	hit, held := scroll.Item(&s.hits, row)
	if !held {
		return nil
	}
	return []app.UI{
		app.Text(widget.RecordName(hit.Record, hit.RecordCopy)), swatch(hit.PatternIndex, cmp.Or(hit.Name, hit.Pattern), hit.Pattern),
		app.Text(map[string]string{"+": "+ →", "-": "− ←"}[hit.Strand]), number(hit.Start), number(hit.End), number(hit.Mismatches), matched(hit),
	}
}

// matched draws as many of a hit's letters as could fit, with its mismatches marked.
func matched(hit message.Hit) app.UI {
	letters := []rune(strings.ReplaceAll(hit.Matched, "\n", "↵"))
	letters = letters[:min(len(letters), 120)]
	var parts []app.UI
	from := 0
	for _, at := range hit.MismatchAt {
		if at < len(letters) {
			parts = append(parts, app.Text(string(letters[from:at])), app.Elem("mark").Class("is-mismatch").Text(string(letters[at])))
			from = at + 1
		}
	}
	return app.Span().Body(append(parts, app.Text(string(letters[from:])))...)
}

func (s *State) recordsPanel() app.UI {
	cells := func(row int) []app.UI {
		record, held := scroll.Item(&s.records, row)
		if !held {
			return nil
		}
		name := app.Span().Title(record.ID + " " + record.Description).Text(widget.RecordName(record.ID, record.Copy))
		return []app.UI{name, number(record.Length), number(record.Hits)}
	}
	pick := func(row int) {
		record, _ := scroll.Item(&s.records, row)
		s.recordList.Reveal(row)
		s.openRecord(row, record.Hits)
	}
	return widget.Panel("records-panel", "Records", s.drawTable(table{
		id: "records", label: "Records", list: &s.recordList, cells: cells, pick: pick, picked: s.viewer.Index,
		columns: []column{{"Record", "col-name"}, {"Length", "col-number"}, {"Hits", "col-number"}},
	}))
}

func (s *State) patternsPanel() app.UI {
	s.patternList.SetRows(len(s.summary.Patterns))
	cells := func(row int) []app.UI {
		p := s.summary.Patterns[row]
		return []app.UI{swatch(row, cmp.Or(p.Name, p.Pattern), p.Pattern), number(p.Count), app.Text(byChance("", p.Expected))}
	}
	return widget.Panel("patterns-panel", "Patterns", s.drawTable(table{
		id: "patterns", label: "Patterns", list: &s.patternList, cells: cells,
		columns: []column{{"Pattern", "col-name"}, {"Hits", "col-number"}, {"By chance", "col-number"}},
	}))
}
