// Package link writes and reads the page's state as URL parameters in the
// fragment. Links live for years: a parameter never changes its meaning, an
// unknown one is ignored, and a broken one gives a notice and the default.
package link

import (
	"net/url"
	"strconv"
	"strings"
)

// Params is a fragment being written. Parameters keep their order.
type Params []param

type param struct{ name, value string }

// To starts a link to a view.
func To(view string) Params { return Params{{"view", view}} }

// With adds a parameter.
func (p Params) With(name, value string) Params { return append(p[:len(p):len(p)], param{name, value}) }

// WithText adds a parameter unless it has its default value.
func (p Params) WithText(name, value, fallback string) Params {
	if value == fallback {
		return p
	}
	return p.With(name, value)
}

// WithInt adds a number unless it has its default value.
func (p Params) WithInt(name string, value, fallback int) Params {
	return p.WithText(name, strconv.Itoa(value), strconv.Itoa(fallback))
}

// WithFlag adds name=1 if on.
func (p Params) WithFlag(name string, on bool) Params {
	if !on {
		return p
	}
	return p.With(name, "1")
}

// String is the fragment, without its "#".
func (p Params) String() string {
	pairs := make([]string, len(p))
	for i, each := range p {
		pairs[i] = each.name + "=" + strings.ReplaceAll(url.QueryEscape(each.value), "+", "%20")
	}
	return strings.Join(pairs, "&")
}
