package viewer

import (
	"html"
	"strings"
	"unicode"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp/message"
)

// line draws a row's letters, with the marks in shown. It is markup, since a
// search for A marks hundreds of runs, and go-app would take several frames to
// mount them one by one.
func (v *Viewer) line(class string, letters []rune, marks string, shown byte) app.UI {
	return app.Raw(`<div class="` + class + `">` + markUp(letters, marks, shown, v.lab.Data.Wide) + "</div>")
}

// markUp puts each run of like marks in one element.
func markUp(letters []rune, marks string, shown byte, wide bool) string {
	var out strings.Builder
	var open byte
	for i, letter := range letters {
		mark := (marks[i] - '0') & shown
		if mark&(message.MarkForward|message.MarkReverse) == 0 {
			mark = 0
		}
		if mark != open {
			out.WriteString(widget.ClassIf(open != 0, "</mark>") + markTags[mark])
			open = mark
		}
		out.WriteString(cell(letter, wide))
	}
	return out.String() + widget.ClassIf(open != 0, "</mark>")
}

var markTags = func() (tags [16]string) {
	for mark := 1; mark < len(tags); mark++ {
		var classes []string
		for bit, class := range []string{"is-forward", "is-reverse", "is-overlap", "is-mismatch"} {
			if mark>>bit&1 == 1 {
				classes = append(classes, class)
			}
		}
		tags[mark] = `<mark class="` + strings.Join(classes, " ") + `">`
	}
	return tags
}()

// cell is a letter, escaped. One that the font may draw wider or narrower gets
// a box, which keeps the rest on the grid.
func cell(letter rune, wide bool) string {
	switch {
	case wide:
	case 'A' <= letter && letter <= 'z':
		return string(letter)
	case ' ' <= letter && letter <= '~':
		return html.EscapeString(string(letter))
	}
	glyph := widget.Glyph(letter)
	if unicode.Is(unicode.Zs, letter) {
		glyph = " "
	}
	return `<span class="seq-cell">` + html.EscapeString(glyph) + "</span>"
}
