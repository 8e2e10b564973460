package viewer

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/search/scroll"
	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp/message"
)

// A row is lanes of forward arrows, the letters, their complement if shown, and
// lanes of reverse arrows. These pixels must agree with search.css.
const (
	lineHeight  = 20
	laneHeight  = 4
	lanesHeight = message.ArrowLanes*laneHeight + 1
	// Colours is the number of --series colours.
	Colours = 8
)

func (v *Viewer) isDNA() bool { return v.lab.Data.Alphabet == message.DNA }

func (v *Viewer) showsComplement() bool { return v.Complement && v.isDNA() }

func (v *Viewer) lettersHeight() float64 {
	if v.showsComplement() {
		return 2 * lineHeight
	}
	return lineHeight
}

func (v *Viewer) rowHeight() float64 {
	if v.isDNA() {
		return v.lettersHeight() + 2*lanesHeight
	}
	return v.lettersHeight() + lanesHeight
}

// cell is the width that each letter takes.
func (v *Viewer) cell() float64 {
	if v.lab.Data.Wide {
		return 2 * v.cellWidth
	}
	return v.cellWidth
}

// gutter is the width that the rows' positions take.
func (v *Viewer) gutter() float64 {
	return math.Ceil(float64(len(message.Number(v.Record.Length)))*v.cellWidth*0.8) + 14
}

func (v *Viewer) row(row int) app.UI {
	span := Span{row * v.columns, min((row+1)*v.columns, v.Record.Length)}
	parts := []app.UI{app.Span().Class("seq-position").Text(message.Number(span.From + 1))}
	w := &v.window.Value
	if from, to := span.From-v.window.From, span.To-v.window.From; from >= 0 && to <= len(w.letters) {
		forwardLine, reverseLine := byte(0xff), widget.If(false, nil)
		if v.showsComplement() && to <= len(w.Complement) {
			forwardLine &^= message.MarkReverse
			reverseLine = v.line("seq-letters is-complement", []rune(w.Complement[from:to]), w.Marks[from:to], ^byte(message.MarkForward))
		}
		parts = append(parts,
			v.line("seq-letters", w.letters[from:to], w.Marks[from:to], forwardLine),
			reverseLine, v.arrows(span), v.box("seq-chosen", v.Hit, span), v.box("seq-selection", v.Selection, span),
			v.box("seq-chosen", Span{0, v.Hit.To - v.Record.Length}, span))
	}
	return app.Div().Class("seq-row").DataSet("from", span.From+1).Body(parts...)
}

// arrows draws the hits of a row, with one path for each colour.
func (v *Viewer) arrows(row Span) app.UI {
	var paths [Colours]strings.Builder
	for _, a := range v.window.Value.Arrows {
		if a.To <= row.From || a.From >= row.To {
			continue
		}
		left, right := float64(max(a.From, row.From)-row.From)*v.cell()+1, float64(min(a.To, row.To)-row.From)*v.cell()-1
		// From tail to tip; outward is away from the letters.
		tail, tip, y, outward, barb := left, right, lanesHeight-1-float64(a.Lane*laneHeight), -1.0, -6.0
		hasTip := a.To <= row.To
		if a.Reverse {
			tail, tip, y, outward, barb = right, left, lanesHeight+v.lettersHeight()+1+float64(a.Lane*laneHeight), 1, 6
			hasTip = a.From >= row.From
		}
		path := &paths[a.Pattern%Colours]
		point := func(command string, x, y float64) {
			path.WriteString(command + strconv.Itoa(int(x+0.5)) + " " + strconv.Itoa(int(y)))
		}
		point("M", tail, y)
		point("L", tip, y)
		if hasTip {
			point("L", tip+barb, y+6*outward)
			tip += barb
		}
		point("L", tip, y+2*outward)
		point("L", tail, y+2*outward)
	}
	var drawn []app.UI
	for colour := range paths {
		if paths[colour].Len() > 0 {
			drawn = append(drawn, widget.SVG("path", "d", paths[colour].String(), "style", fmt.Sprintf("fill:var(--series-%d)", colour)))
		}
	}
	return widget.If(len(drawn) > 0, func() app.UI { return widget.SVG("svg", "aria-hidden", "true").Body(drawn...) })
}

// box frames the part of a span that lies in a row.
func (v *Viewer) box(class string, span, row Span) app.UI {
	from, to := max(span.From, row.From), min(span.To, row.To)
	return widget.If(from < to, func() app.UI {
		return app.Div().Class(class).Style("margin-left", scroll.Pixels(float64(from-row.From)*v.cell())).
			Style("width", scroll.Pixels(float64(to-from)*v.cell()))
	})
}
