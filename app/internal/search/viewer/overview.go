package viewer

import (
	"math"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp/message"
)

// The overview's bars rise from a middle line for forward hits and hang from it
// for reverse ones. Even one hit gets a bar that can be seen.
const tallestBar, shortestBar = 100, 25

func (v *Viewer) overview() app.UI {
	bins, shown, length := v.density.Value, v.InView(), float64(max(1, v.Record.Length))
	most := 1
	for _, bin := range bins {
		most = max(most, bin[0], bin[1])
	}
	var bars [2]strings.Builder
	for i, bin := range bins {
		for strand, sign := range []string{"-", ""} {
			if bin[strand] > 0 {
				height := max(shortestBar, tallestBar*bin[strand]/most)
				bars[strand].WriteString("M" + strconv.Itoa(i) + " 0v" + sign + strconv.Itoa(height) + "h1V0z")
			}
		}
	}
	percent := func(letters int) string { return widget.Decimal(100*float64(letters)/length, 3) + "%" }
	box := "0 -110 " + strconv.Itoa(max(1, len(bins))) + map[bool]string{true: " 220", false: " 115"}[v.isDNA()]
	return app.Div().Class("seq-overview").Body(
		app.Div().ID("overview").Role("slider").TabIndex(0).Aria("label", "Place in the record, over the density of hits").
			Aria("valuemin", 1).Aria("valuemax", int(length)).Aria("valuenow", shown.From+1).
			OnClick(v.onOverviewClick).OnKeyDown(v.onOverviewKey).
			Body(
				widget.SVG("svg", "viewBox", box, "preserveAspectRatio", "none", "aria-hidden", "true").Body(
					widget.SVG("path", "data-part", "axis", "d", "M0 0H"+strconv.Itoa(max(1, len(bins)))),
					widget.SVG("path", "data-part", "forward", "d", bars[0].String()),
					widget.SVG("path", "data-part", "reverse", "d", bars[1].String()),
				),
				app.Div().Class("seq-here").Style("left", percent(shown.From)).Style("width", percent(shown.To-shown.From)),
			),
		app.Div().Class("seq-scale").Aria("hidden", "true").Body(
			app.Span().Text("1"),
			app.Span().Text(map[bool]string{true: "forward up, reverse down", false: ""}[v.isDNA()]),
			app.Span().Text(message.Number(v.Record.Length)),
		),
	)
}

func (v *Viewer) onOverviewClick(ctx app.Context, e app.Event) {
	box := ctx.JSSrc().Call("getBoundingClientRect")
	share := (e.Get("clientX").Float() - box.Get("left").Float()) / box.Get("width").Float()
	v.jump(int(math.Round(share * float64(v.Record.Length))))
}

func (v *Viewer) onOverviewKey(_ app.Context, e app.Event) {
	shown := v.InView()
	stride := max(v.Record.Length/100, shown.To-shown.From)
	moves := map[string]int{"ArrowLeft": -stride, "ArrowRight": stride, "Home": -v.Record.Length, "End": v.Record.Length}
	if move, known := moves[e.Get("key").String()]; known {
		e.PreventDefault()
		v.list.ScrollTo((shown.From + move) / v.columns)
	}
}

func (v *Viewer) jump(position int) { v.wanted = max(0, min(position, v.Record.Length-1)) }
