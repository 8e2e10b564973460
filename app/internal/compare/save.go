package compare

import (
	"errors"
	"net/url"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

func (s *State) fileName(f *drawnFigure, extension string) string {
	return "kmplab-" + string(s.results.Kind) + "-" + f.id + "." + extension
}

func (s *State) saveCSV(f *drawnFigure) { s.lab.Download(s.fileName(f, "csv"), "text/csv", f.CSV()) }

func (s *State) saveSVG(f *drawnFigure) {
	s.lab.Download(s.fileName(f, "svg"), "image/svg+xml", f.DrawFile().SVG)
}

// savePNG has the browser paint the SVG file, finely enough for print.
func (s *State) savePNG(f *drawnFigure) {
	const zoom = 3
	name, drawing := s.fileName(f, "png"), f.DrawFile()
	s.board.failed = ""
	fail := func() {
		s.lab.After(0, func() {
			s.board.failed, s.board.err = f.id, errors.New("the browser could not make a PNG; download the SVG instead")
		})
	}
	image := app.Window().Get("Image").New()
	settled := once(func(event app.Value) {
		canvas := app.Window().Get("document").Call("createElement", "canvas")
		canvas.Set("width", zoom*drawing.Width)
		canvas.Set("height", zoom*drawing.Height)
		context := canvas.Call("getContext", "2d")
		if event.Get("type").String() != "load" || !context.Truthy() {
			fail()
			return
		}
		context.Call("drawImage", image, 0, 0, zoom*drawing.Width, zoom*drawing.Height)
		canvas.Call("toBlob", once(func(blob app.Value) {
			if blob.Truthy() {
				s.lab.Download(name, "image/png", blob)
			} else {
				fail()
			}
		}))
	})
	image.Set("onload", settled)
	image.Set("onerror", settled)
	image.Set("src", "data:image/svg+xml;charset=utf-8,"+url.PathEscape(drawing.SVG))
}

// once is a JavaScript callback that frees itself after its one call.
func once(handle func(argument app.Value)) (callback app.Func) {
	callback = app.FuncOf(func(_ app.Value, args []app.Value) any {
		defer callback.Release()
		handle(args[0])
		return nil
	})
	return callback
}
