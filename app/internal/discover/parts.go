package discover

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp/message"
)

// visible shows the spaces and line breaks of a text.
func visible(text []rune) string {
	var shown strings.Builder
	for _, letter := range text {
		shown.WriteString(widget.Glyph(letter))
	}
	return shown.String()
}

// abridged is a motif that is cut short if it is long.
func abridged(motif string) string {
	const most = 32
	var kept []rune
	for _, letter := range motif {
		if kept = append(kept, letter); len(kept) > most {
			return visible(kept[:most-2]) + "…"
		}
	}
	return visible(kept)
}

func letters(motif string) app.UI {
	return app.Span().Class("letters", "discover-motif").Text(abridged(motif))
}

// marked draws letters in runs, each with the class that classes gives its letters.
func marked(text []rune, classes []string) (runs []app.UI) {
	for from, to := 0, 0; from < len(text); from = to {
		for to < len(text) && classes[to] == classes[from] {
			to++
		}
		runs = append(runs, app.Span().Class(classes[from]).Text(visible(text[from:to])))
	}
	return runs
}

// numbers writes positions, adding base to each.
func numbers(positions []int, base int) []string {
	texts := make([]string, len(positions))
	for i, position := range positions {
		texts[i] = strconv.Itoa(position + base)
	}
	return texts
}

func allRecords(count int) string {
	if count == 2 {
		return "both records"
	}
	return "all " + message.Count(count, "record")
}

func recordName(record message.Record) string { return widget.RecordName(record.ID, record.Copy) }

func tableRow(cells ...app.UI) app.HTMLTr { return app.Tr().Body(cells...) }

func rowHeader(name string) app.UI {
	return app.Th().Attr("scope", "row").Class("discover-name").Title(name).Text(name)
}

func numberCell(text string) app.UI { return app.Td().Class("number").Text(text) }

// scrollingTable is a table in a region that scrolls. A heading that starts
// with "#" is over numbers, and one with "~" is for screen readers only.
func scrollingTable(id, label string, headings []string, rows []app.UI) app.UI {
	head := widget.If(len(headings) > 0, func() app.UI {
		return app.Elem("thead").Body(tableRow(widget.Each(headings, func(_ int, heading string) app.UI {
			if title, unseen := strings.CutPrefix(heading, "~"); unseen {
				return app.Th().Attr("scope", "col").Body(app.Span().Class("visually-hidden").Text(title))
			}
			title, numeric := strings.CutPrefix(heading, "#")
			return app.Th().Attr("scope", "col").Class(widget.ClassIf(numeric, "number")).Text(title)
		})...))
	})
	return app.Div().ID(id).Class("discover-table").TabIndex(0).Role("group").Aria("label", label).
		Body(app.Elem("table").Body(head, app.Elem("tbody").Body(rows...)))
}

// pager turns the pages of a list, if it has several.
func pager(id, items string, page, size, total int, turn func(page int)) app.UI {
	return widget.If(total > size, func() app.UI {
		last := (total - 1) / size
		// A button that is disabled would lose the focus.
		button := func(name, label string, to int) app.UI {
			stays := to < 0 || to > last || to == page
			return widget.Button(id+"-"+strings.ToLower(name), label, func() {
				if !stays {
					turn(to)
				}
			}).Class("quiet").Aria("label", name+" "+items).Aria("disabled", strconv.FormatBool(stays))
		}
		return app.Div().ID(id).Class("row", "discover-pager").Body(
			button("First", "«", 0), button("Previous", "‹", page-1),
			app.Span().Class("muted").Text(fmt.Sprintf("%s–%s of %s",
				message.Number(page*size+1), message.Number(min(total, (page+1)*size)), message.Number(total))),
			button("Next", "›", page+1), button("Last", "»", last),
		)
	})
}
