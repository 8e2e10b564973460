package widget

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// go-app keeps a mounted handler whose code and scope are unchanged, with the
// variables that it captured back then. A new scope each time prevents that.
var lastScope int

// OnEvent makes the arguments of a go-app event method:
//
//	app.Div().OnKeyDown(widget.OnEvent(func(e app.Event) { … }))
func OnEvent(handle func(e app.Event)) (app.EventHandler, any) {
	lastScope++
	return func(_ app.Context, e app.Event) { handle(e) }, strconv.Itoa(lastScope)
}

// On is [OnEvent] for a handler with no use for the event.
func On(handle func()) (app.EventHandler, any) { return OnEvent(func(app.Event) { handle() }) }

// OnValue is [OnEvent] for a handler of a control's value, untrimmed.
func OnValue(handle func(value string)) (app.EventHandler, any) {
	return OnEvent(func(e app.Event) { handle(e.Get("target").Get("value").String()) })
}

// OnPlainClick takes over a link's click, but leaves "open in a new tab" to the browser.
func OnPlainClick(handle func()) (app.EventHandler, any) {
	return OnEvent(func(e app.Event) {
		if !e.Get("ctrlKey").Truthy() && !e.Get("metaKey").Truthy() && !e.Get("shiftKey").Truthy() {
			e.PreventDefault()
			handle()
		}
	})
}

// DataIndex is the number in data-<name> of an event's target or its nearest
// ancestor. With it, one handler on a list serves all its items.
func DataIndex(e app.Event, name string) (index int, found bool) {
	item := e.Get("target").Call("closest", "[data-"+name+"]")
	if !item.Truthy() {
		return 0, false
	}
	index, err := strconv.Atoi(item.Call("getAttribute", "data-"+name).String())
	return index, err == nil
}
