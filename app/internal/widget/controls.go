package widget

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// go-app trims values, sets them in any order and misses what the user changed.
// So a control carries its value, fenced against trimming, in data-value, and
// static/js/page/controls.js applies it after each frame.
func fenced(value string) string { return "[" + value + "]" }

// Button is a plain button. Add the class "primary" or "quiet" for another look.
func Button(id, label string, press func()) app.HTMLButton {
	return app.Button().ID(id).Type("button").Text(label).OnClick(On(press))
}

// TextInput is a one-line field. Keep numbers as the text that was typed, too,
// so that a half-typed one is not overwritten.
func TextInput(id, value string, set func(string)) app.HTMLInput {
	return app.Input().ID(id).Type("text").DataSet("value", fenced(value)).OnInput(OnValue(set)).
		Attr("autocomplete", "off").Attr("autocapitalize", "off").Attr("spellcheck", "false")
}

// TextArea is a field of several lines.
func TextArea(id, value string, set func(string)) app.HTMLTextarea {
	return app.Textarea().ID(id).DataSet("value", fenced(value)).OnInput(OnValue(set)).
		Attr("autocomplete", "off").Attr("autocapitalize", "off").Attr("spellcheck", "false")
}

// Slider chooses a whole number from least to most.
func Slider(id string, value, least, most int, set func(int)) app.HTMLInput {
	return app.Input().ID(id).Type("range").Attr("min", least).Attr("max", most).
		DataSet("value", fenced(strconv.Itoa(value))).
		OnInput(OnValue(func(text string) {
			if n, err := strconv.Atoi(text); err == nil {
				set(n)
			}
		}))
}

// Option is one choice of a [Select] or of [Segments].
type Option struct{ Value, Label string }

// Select is a drop-down list. For a menu of actions, give it the value "" and a
// first option with that value as its title.
func Select(id, value string, options []Option, set func(string)) app.HTMLSelect {
	return app.Select().ID(id).DataSet("value", fenced(value)).OnChange(OnValue(set)).
		Body(Each(options, func(_ int, option Option) app.UI {
			return app.Option().Attr("value", option.Value).Text(option.Label)
		})...)
}

// Segments shows a few choices side by side. Each has the id "<id>-<value>".
func Segments(id, label, value string, options []Option, set func(string)) app.UI {
	return app.Div().ID(id).Class("segments").Role("group").Aria("label", label).
		Body(Each(options, func(_ int, option Option) app.UI {
			return Button(id+"-"+option.Value, option.Label, func() { set(option.Value) }).
				Aria("pressed", strconv.FormatBool(option.Value == value))
		})...)
}

// Checkbox is a switch with its label.
func Checkbox(id, label string, on bool, set func(bool)) app.UI {
	return app.Label().Class("checkbox").Body(
		app.Input().ID(id).Type("checkbox").DataSet("value", fenced(strconv.FormatBool(on))).
			OnChange(OnEvent(func(e app.Event) { set(e.Get("target").Get("checked").Bool()) })),
		app.Span().Text(label),
	)
}

// Field puts a label above the control with this id, and anything else, such
// as an [Error], below it.
func Field(id, label string, parts ...app.UI) app.HTMLDiv {
	return app.Div().Class("field").Body(append([]app.UI{app.Label().For(id).Text(label)}, parts...)...)
}
