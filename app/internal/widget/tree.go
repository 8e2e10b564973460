// Package widget holds the parts that views are built from. They step around
// go-app's traps: handlers never go stale, and controls show their state exactly.
package widget

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// If draws a part only if wanted. Otherwise it holds the place with an empty
// text: go-app matches children by position, and what follows would be rebuilt
// and lose its focus and scrolling.
func If(wanted bool, draw func() app.UI) app.UI {
	if wanted {
		return draw()
	}
	return app.Text("")
}

// Each draws every item.
func Each[T any](items []T, draw func(i int, item T) app.UI) []app.UI {
	parts := make([]app.UI, len(items))
	for i, item := range items {
		parts[i] = draw(i, item)
	}
	return parts
}

// ClassIf is the class if wanted, and otherwise none.
func ClassIf(wanted bool, class string) string {
	if wanted {
		return class
	}
	return ""
}

// SVG makes an SVG element with attributes given as name, value, name, value.
// go-app cannot set a class on one; style it through data attributes.
func SVG(tag string, attributes ...any) app.HTMLElem {
	element := app.Elem(tag).XMLNS("http://www.w3.org/2000/svg")
	for i := 0; i+1 < len(attributes); i += 2 {
		element.Attr(attributes[i].(string), attributes[i+1])
	}
	return element
}

// Element is the document's element with this id; check it with Truthy.
func Element(id string) app.Value { return app.Window().GetElementByID(id) }
