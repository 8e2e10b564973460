package shell

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/widget"
)

func title(view lab.View) string { return strings.ToUpper(view.Name()[:1]) + view.Name()[1:] }

func (s *shell) page() app.UI {
	return app.Div().Class("page", widget.ClassIf(s.lab.Options.Embed, "embedded")).Body(
		widget.If(!s.lab.Options.Embed, s.header),
		app.Main().Body(
			app.H1().Class("visually-hidden").Text("KMP Lab: "+title(s.current)),
			app.Div().Class("page-notices").Body(s.engineFailure(), s.linkNotices()),
			s.current.Component(s.frame),
		),
		widget.If(s.dragging, func() app.UI {
			return app.Div().Class("drop-veil").Text("Drop to open. Nothing leaves your browser.")
		}),
	)
}

func (s *shell) header() app.UI {
	return app.Header().Class("page-header").Body(
		app.Span().Class("brand").Text("KMP Lab"),
		app.Nav().Aria("label", "Views").Body(widget.Each(s.views, func(_ int, view lab.View) app.UI {
			tab := app.A().ID("tab-" + view.Name()).Href("#view=" + view.Name()).Text(title(view))
			if view == s.current {
				tab.Aria("current", "page")
			}
			return tab.OnClick(widget.OnPlainClick(func() { s.Show(view.Name()) }))
		})...),
	)
}

func (s *shell) engineFailure() app.UI {
	return widget.If(s.lab.Engine.Failure != nil, func() app.UI {
		return app.Div().ID("engine-failure").Class("notice", "is-error").Role("alert").Body(
			app.P().Text(lab.Sentence(s.lab.Engine.Failure)),
			widget.Button("restart-engine", "Start it again", s.lab.Data.Restart),
		)
	})
}

func (s *shell) linkNotices() app.UI {
	return widget.Notice("link-notice", s.notices, widget.Button("dismiss-link-notice", "Dismiss", func() { s.notices = nil }))
}
