package draw

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/learn/lesson"
	"github.com/kmplab/kmplab/app/internal/widget"
)

// Widths in pixels. A text that fits takes cells between the least and the
// most; a longer one scrolls.
const (
	leastCell, scrollingCell, mostCell = 20, 26, 46
	labelsWidth                        = 60
	roomForLabels                      = 480
)

// stage is a scene, and the columns of it that are drawn.
type stage struct {
	lesson.Scene
	notation lesson.Notation
	cell     int
	drawn    lesson.Span
	// focus is the column of the comparison.
	focus int
}

// Stage draws the pattern under the text. index tells a page's stages apart.
func (c *Canvas) Stage(index int, scene lesson.Scene, notation lesson.Notation) app.UI {
	room, labelled := c.room(), c.room() >= roomForLabels
	if labelled {
		room -= labelsWidth
	}
	columns := max(len(scene.Text), len(scene.Pattern))
	s := stage{Scene: scene, notation: notation, cell: min(room/columns, mostCell), focus: scene.Shift + scene.Compared.From}
	if s.cell < leastCell {
		s.cell = min(max(room/16, leastCell), scrollingCell)
	}
	camera := c.window("stage " + strconv.Itoa(index))
	camera.follow(s.wanted(room/s.cell), room/s.cell, columns)

	// A short move glides, which takes the letters on the way too.
	glides := max(camera.first-camera.previous, camera.previous-camera.first) < camera.size
	s.drawn = span(camera.first, camera.first+room/s.cell+1)
	if glides {
		s.drawn = span(min(s.drawn.From, camera.previous), max(s.drawn.To, camera.previous+camera.size))
	}
	return Div("learn-scene",
		widget.If(scene.Lane != nil, s.standing),
		Div("learn-stage "+widget.ClassIf(glides, "glides"),
			widget.If(labelled, s.labels),
			Div("learn-view", s.place(Div("learn-world", widget.If(scene.Lane != nil, s.reads), s.text(), s.mark(), s.pattern(), s.next()), -camera.first, 0)),
		).Attr("style", "--cell:"+strconv.Itoa(s.cell)+"px").Role("img").Aria("label", s.describe()),
		widget.If(camera.size < columns, func() app.UI { return s.overview(camera.shown()) }),
		widget.If(scene.Lane == nil, legend),
	)
}

// wanted is the whole pattern and its next place if they fit, and otherwise
// the letters around the comparison.
func (s stage) wanted(size int) lesson.Span {
	if length := len(s.Pattern) + s.Slide; length <= size {
		return span(s.Shift, s.Shift+length)
	} else if len(s.Pattern) < size {
		return span(s.Shift, max(s.Shift+len(s.Pattern), s.focus+1))
	}
	return span(max(0, s.focus-size/4), s.focus+size/8+1)
}

func (s stage) describe() string {
	return fmt.Sprintf("The pattern, with its first letter at position %d", s.notation.Of(s.Shift))
}

// place puts a row at a column, leaving room for the cells that are not drawn.
func (s stage) place(row app.HTMLElem, column, undrawn int) app.UI {
	return row.Attr("style", "translate:"+strconv.Itoa(column*s.cell)+"px;margin-left:"+strconv.Itoa(undrawn*s.cell)+"px")
}

// row draws the cells in view of a row that starts at a column.
func (s stage) row(class string, column, length int, cell func(i int) app.UI) app.UI {
	var cells []app.UI
	first := max(0, s.drawn.From-column)
	for i := first; i < min(length, s.drawn.To-column); i++ {
		cells = append(cells, cell(i))
	}
	return s.place(Div("learn-row "+class, cells...), column, first)
}

// state is the class of the pattern letter at offset j, and of the text letter above it.
func (s stage) state(j int) string {
	switch {
	case s.Compared.Has(j) && s.Hashes:
		return "is-hashed"
	case s.Compared.Has(j):
		return "is-compared is-" + string(s.Verdict)
	case s.Skipped.Has(j):
		return "is-skipped"
	case s.Agreed.Has(j):
		return "is-agreed"
	}
	return ""
}

// letter draws a cell with its number, unless the numbers would crowd each other.
func (s stage) letter(letters []rune, i, focus int, class string) app.UI {
	const digitWidth = 7
	cell, number := Text("span", class, widget.Glyph(letters[i])), s.notation.Of(i)
	label := strconv.Itoa(number)
	if len(label)*digitWidth < s.cell-5 || i == focus || number%5 == 0 && (i < focus-1 || i > focus+1) {
		cell.Attr("data-at", label)
	}
	return cell
}

func (s stage) text() app.UI {
	return s.row("is-text", 0, len(s.Text), func(i int) app.UI {
		class := s.state(i - s.Shift)
		if after, starts := slices.BinarySearch(s.Matches, i); starts {
			class += " in-match starts-match"
		} else if after > 0 && i < s.Matches[after-1]+len(s.Pattern) {
			class += " in-match"
		}
		return s.letter(s.Text, i, s.focus, class)
	})
}

func (s stage) pattern() app.UI {
	return s.row("is-pattern", s.Shift, len(s.Pattern), func(j int) app.UI { return s.letter(s.Pattern, j, s.Compared.From, s.state(j)) })
}

// mark stands between the letters compared.
func (s stage) mark() app.UI {
	var sign, by string
	switch {
	case s.Compared.From == s.Compared.To || s.Verdict == "":
	case s.Verdict == lesson.Differ:
		sign = "≠"
	default:
		sign = "="
	}
	if s.Hashes {
		by = " by hash"
	}
	return s.place(Div("learn-mark is-"+string(s.Verdict), app.Text(sign), Text("small", "", by)), s.focus, 0)
}

// next is the outline of the pattern where it is about to slide to.
func (s stage) next() app.UI {
	length := len(s.Pattern)
	if s.Slide == 0 {
		length = 0
	}
	return s.row("is-next", s.Shift+s.Slide, length, func(j int) app.UI {
		class := widget.ClassIf(j < s.Kept, "is-skipped")
		if j < s.Kept && s.Pattern[j] != s.Text[s.Shift+s.Slide+j] { // only a student's slide can be wrong
			class = "is-clash"
		}
		return Text("span", class, widget.Glyph(s.Pattern[j]))
	})
}

func (s stage) labels() app.UI {
	slide := ""
	if s.Slide > 0 {
		slide = "slide " + strconv.Itoa(s.Slide)
	}
	return Div("learn-labels",
		widget.If(s.Lane != nil, func() app.UI { return Text("span", "is-reads", "reads") }),
		Text("span", "is-text", s.Labels[0]), Text("span", "is-pattern", s.Labels[1]), Text("span", "is-next", slide))
}

func legend() app.UI {
	return Div("learn-legend",
		Text("span", "is-agreed", "agreed"), Text("span", "is-skipped", "known, so skipped"), Text("span", "in-match", "match"),
	).Aria("hidden", "true")
}
