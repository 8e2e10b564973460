package scroll

import (
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/widget"
)

// Pixels writes a length for a style.
func Pixels(length float64) string { return widget.Decimal(length, 2) + "px" }

// Draw makes the scrolling element, with row called for the rows to draw.
func (l *List) Draw(host lab.Host, id string, row func(i int) app.UI) app.HTMLDiv {
	first, end := l.Drawn()
	rows := make([]app.UI, 0, end-first)
	for i := first; i < end; i++ {
		rows = append(rows, row(i))
	}
	host.AfterRender(func() {
		if element := widget.Element(id); element.Truthy() && l.isPlaced(element) {
			host.BeforePaint(func() { l.measure(host, element) })
		} else {
			l.place(host, element)
		}
	})
	return app.Div().ID(id).Class("scroller").TabIndex(0).Style("--row", Pixels(l.RowHeight)).
		OnScroll(widget.OnEvent(func(e app.Event) { l.onScroll(host, e.Get("target").Get("scrollTop").Float()) })).
		Body(app.Div().Class("scroller-space").Style("height", Pixels(min(l.fullHeight(), tallest))).Body(
			app.Div().Class("scroller-rows").Style("top", Pixels(l.top-l.offset+float64(first)*l.RowHeight)).Body(rows...),
		))
}

func (l *List) onScroll(host lab.Host, top float64) {
	if l.moved || top == l.top {
		return
	}
	if l.Scrolled(top); l.fullHeight() <= tallest {
		return
	}
	// Setting scrollTop would cut a fling short, so wait until all is still.
	if l.stopIdle != nil {
		l.stopIdle()
	}
	l.stopIdle = host.After(300*time.Millisecond, func() { l.moveTo(l.offset) })
}

// isPlaced is false too for an element that was mounted anew, which has forgotten its place.
func (l *List) isPlaced(element app.Value) bool {
	return !l.moved && element.Get("kmplabPlaced").Truthy()
}

func (l *List) place(host lab.Host, element app.Value) {
	if l.moved = !element.Truthy() || !element.Get("clientWidth").Truthy(); l.moved {
		return // hidden, and so scrolled to the top
	}
	element.Set("kmplabPlaced", true)
	element.Set("scrollTop", l.top)
	l.measure(host, element)
}

func (l *List) measure(host lab.Host, element app.Value) {
	width, height := element.Get("clientWidth").Float(), element.Get("clientHeight").Float()
	if width == 0 {
		l.moved = true
	} else if width != l.Width || height != l.Height {
		l.Width, l.Height = width, height
		host.After(0, func() { l.moveTo(l.offset) })
	}
}
