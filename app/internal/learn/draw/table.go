package draw

import (
	"fmt"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/learn/lesson"
	"github.com/kmplab/kmplab/app/internal/widget"
)

// A table's measures: widths in pixels, which its arcs share, and its most rows.
const (
	headingWidth            = 68
	leastColumn, mostColumn = 26, 38
	automatonGap            = 16
	mostRows, mostWideRows  = 6, 10
)

// Table draws a page of a table, turned to the cell in use. name tells a
// page's tables apart.
func (c *Canvas) Table(name string, t lesson.Table) app.UI {
	var litRow, litColumn lesson.Span
	if len(t.Lit) > 0 {
		at := t.Lit[0]
		litRow, litColumn = span(at.Row, at.Row+1), span(at.Column, at.Column+1)
	}
	room := c.room() - headingWidth
	width := min(room/max(t.Columns, 1), mostColumn)
	if width < leastColumn {
		width = mostColumn
	} else if t.Automaton != nil {
		width = leastColumn // to leave it room alongside
	}
	rows, columns := c.window("rows "+name), c.window("columns "+name)
	if t.Wide {
		rows.follow(litRow, mostWideRows, t.Rows)
		columns.follow(litColumn, t.Columns, t.Columns)
	} else {
		rows.follow(litRow, mostRows, t.Rows)
		columns.follow(litColumn, room/width, t.Columns)
	}
	id := "learn-table-" + name
	return Div("learn-table",
		Div("row", Text("h2", "", t.Title), pager(id, "rows", "↑", "↓", rows), pager(id, "columns", "←", "→", columns)),
		Div("learn-table-body",
			widget.If(t.Automaton != nil, func() app.UI { return c.automaton(t, room-width*t.Columns-automatonGap) }),
			Div("",
				widget.If(t.Arcs != nil && t.Automaton == nil, func() app.UI { return chain(t, columns.shown(), width) }),
				widget.If(t.Rows > 0, func() app.UI { return grid(t, rows.shown(), columns.shown(), width) }),
			),
		),
		El("p", "muted", Prose(t.Note)...),
	).ID(id)
}

func grid(t lesson.Table, rows, columns lesson.Span, width int) app.UI {
	line := func(row int) app.UI {
		cells := []app.UI{Text("th", "", t.Cell(row, -1))}
		for column := columns.From; column < columns.To; column++ {
			tag, class := "td", ""
			if row < 0 {
				tag = "th"
			}
			for _, spot := range t.Lit {
				if spot.Row == row && spot.Column == column {
					class = "is-" + string(spot.Role)
				}
			}
			cells = append(cells, Text(tag, class, t.Cell(row, column)))
		}
		return El("tr", "", cells...)
	}
	var body []app.UI
	for row := rows.From; row < rows.To; row++ {
		body = append(body, line(row))
	}
	table := El("table", widget.ClassIf(t.Wide, "is-wide"), El("thead", "", line(-1)), El("tbody", "", body...)).Aria("label", t.Title)
	return table.Attr("style", fmt.Sprintf("--heading:%dpx;--width:%dpx", headingWidth, headingWidth+width*(columns.To-columns.From)))
}

// pager turns the pages of a window that does not hold everything.
func pager(id, what, backward, forward string, w *window) app.UI {
	return widget.If(w.size < w.total, func() app.UI {
		turn := func(name, arrow string, pages int, idle bool) app.UI {
			return widget.Button(id+"-"+name+"-"+what, arrow, func() { w.moveTo(w.first + pages*w.size) }).
				Class("quiet").Aria("label", "Show "+name+" "+what).Aria("disabled", strconv.FormatBool(idle))
		}
		return Div("learn-pager muted",
			turn("earlier", backward, -1, w.first == 0),
			app.Text(fmt.Sprintf("%d of %d %s", w.size, w.total, what)),
			turn("later", forward, 1, w.shown().To == w.total))
	})
}
