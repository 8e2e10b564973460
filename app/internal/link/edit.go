package link

import (
	"iter"
	"slices"
)

// Without leaves out the named parameters.
func (p Params) Without(names ...string) Params {
	return slices.DeleteFunc(slices.Clone(p), func(each param) bool { return slices.Contains(names, each.name) })
}

// All yields each name with its value, unescaped.
func (p Params) All() iter.Seq2[string, string] {
	return func(yield func(name, value string) bool) {
		for _, each := range p {
			if !yield(each.name, each.value) {
				return
			}
		}
	}
}
