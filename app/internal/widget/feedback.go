package widget

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/kmp/message"
)

// Error shows err, if there is one. Put it next to its cause.
func Error(id string, err error) app.UI {
	return If(err != nil, func() app.UI {
		return app.P().ID(id).Class("error").Role("alert").Text(lab.Sentence(err))
	})
}

// Notice shows some lines, if there are any, and actions beside them.
func Notice(id string, lines []string, actions ...app.UI) app.UI {
	return If(len(lines) > 0, func() app.UI {
		list := app.Ul().Body(Each(lines, func(_ int, line string) app.UI { return app.Li().Text(line) })...)
		return app.Div().ID(id).Class("notice").Role("status").Body(append([]app.UI{list}, actions...)...)
	})
}

// Progress shows work under way, with a button "<id>-cancel". It fades in, so
// quick work shows nothing.
func Progress(id, label string, progress message.Progress, cancel func()) app.UI {
	bar := app.Progress().Aria("label", label)
	if progress.Total > 0 {
		bar.Attr("value", Decimal(float64(progress.Done)/float64(progress.Total), 3))
	}
	return app.Div().ID(id).Class("progress").Body(app.Span().Text(label), bar, Button(id+"-cancel", "Cancel", cancel))
}

// Panel is a titled card.
func Panel(id, title string, parts ...app.UI) app.HTMLSection {
	heading := app.H2().ID(id + "-title").Text(title)
	return app.Section().ID(id).Class("panel").Aria("labelledby", id+"-title").Body(append([]app.UI{heading}, parts...)...)
}

// Fold keeps rare controls or long text out of the way until it is opened.
func Fold(id, summary string, parts ...app.UI) app.HTMLDetails {
	return app.Details().ID(id).Class("fold").Body(append([]app.UI{app.Summary().Text(summary)}, parts...)...)
}
