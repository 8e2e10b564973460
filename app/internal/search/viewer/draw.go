package viewer

import (
	"cmp"
	"math"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/search/scroll"
	"github.com/kmplab/kmplab/app/internal/widget"
)

const probeLetters = 50

// Draw draws the overview, the ruler and the letters.
func (v *Viewer) Draw() app.UI {
	v.lab.BeforePaint(v.measureLetters)
	return app.Div().Class("seq").
		Style("--cell", widget.Decimal(v.cell(), 4)+"px").Style("--gutter", scroll.Pixels(v.gutter())).
		Style("--letters", scroll.Pixels(v.lettersHeight())).Style("--columns", widget.Decimal(float64(v.columns), 0)).
		Body(
			widget.If(v.lab.Shows("overview"), v.overview),
			v.ruler(),
			v.list.Draw(v.lab, "sequence", v.row).Role("group").
				Aria("label", "Letters of the record. Arrow keys scroll, N and P go to the next and previous hit, Control+C copies the selection.").
				On("pointerdown", v.onPress).On("pointermove", v.onDrag).On("pointerup", v.onRelease).
				On("pointercancel", func(app.Context, app.Event) { v.anchor = -1 }).OnKeyDown(v.onKey),
			widget.If(v.known && v.Record.Length == 0, func() app.UI { return app.P().Class("seq-empty", "muted").Text("This record has no letters.") }),
			app.Span().ID("sequence-probe").Class("seq-probe").Aria("hidden", "true").Text(strings.Repeat("M", probeLetters)),
		)
}

func (v *Viewer) measureLetters() {
	probe := widget.Element("sequence-probe")
	if !probe.Truthy() {
		return
	}
	if width := probe.Call("getBoundingClientRect").Get("width").Float() / probeLetters; width > 0 && math.Abs(width-v.cellWidth) > 0.001 {
		v.lab.After(0, func() { v.cellWidth = width })
	}
}

// ruler numbers the columns, which count on from each row's position.
func (v *Viewer) ruler() app.UI {
	ticks := make([]app.UI, v.columns/10)
	for i := range ticks {
		ticks[i] = app.Span().Text((i + 1) * 10)
	}
	return app.Div().Class("seq-ruler").Aria("hidden", "true").Body(ticks...)
}

// letterAt is the position under the pointer, and whether that is over the letters.
func (v *Viewer) letterAt(e app.Event) (position int, inside bool) {
	box := widget.Element("sequence").Call("getBoundingClientRect")
	x, y := e.Get("clientX").Float()-box.Get("left").Float(), e.Get("clientY").Float()-box.Get("top").Float()
	column := int(math.Floor((x - v.gutter()) / v.cell()))
	position = v.list.RowAt(y)*v.columns + max(0, min(column, v.columns-1))
	return min(position, v.Record.Length-1), 0 <= column && column < v.columns && x < v.list.Width && position < v.Record.Length
}

func (v *Viewer) onPress(ctx app.Context, e app.Event) {
	position, inside := v.letterAt(e)
	if !inside || e.Get("button").Int() != 0 {
		return
	}
	ctx.JSSrc().Call("setPointerCapture", e.Get("pointerId"))
	if e.Get("shiftKey").Bool() && v.Selection != (Span{}) {
		v.anchor = v.Selection.From
		v.dragTo(position)
	} else {
		v.anchor = position
		v.Select(Span{position, position + 1})
	}
}

func (v *Viewer) onDrag(ctx app.Context, e app.Event) {
	if v.anchor < 0 {
		ctx.PreventUpdate()
		return
	}
	position, _ := v.letterAt(e)
	v.dragTo(position)
	if shown := v.InView(); position < shown.From || position >= shown.To {
		v.list.ScrollTo(shown.From/v.columns + cmp.Compare(position, shown.From))
	}
}

func (v *Viewer) dragTo(position int) {
	v.Select(Span{min(v.anchor, position), max(v.anchor, position) + 1})
}

// onRelease takes a click on a highlighted letter as the choice of its hit.
func (v *Viewer) onRelease(app.Context, app.Event) {
	at := v.anchor
	if v.anchor = -1; at < 0 || v.Selection != (Span{at, at + 1}) {
		return
	}
	for _, arrow := range v.window.Value.Arrows {
		if arrow.From <= at && at < arrow.To {
			v.OnPick(arrow)
			return
		}
	}
}

func (v *Viewer) onKey(_ app.Context, e app.Event) {
	if !e.Get("ctrlKey").Truthy() && !e.Get("metaKey").Truthy() {
		return
	}
	switch e.Get("key").String() {
	case "c":
		e.PreventDefault()
		v.Copy()
	case "a":
		e.PreventDefault()
		v.Select(Span{0, v.Record.Length})
	}
}
