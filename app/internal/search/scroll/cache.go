package scroll

import (
	"errors"

	"github.com/kmplab/kmplab/app/internal/worker"
)

// Cache holds the engine's answer for one stretch of a long list. It has one
// request out at a time, so fast scrolling never builds a queue, and it keeps an
// outdated answer until the new one is there, so nothing flickers.
type Cache[T any] struct {
	// Value covers From up to To.
	Value    T
	From, To int

	key    any
	job    *worker.Job
	jobKey any
}

// Want fetches from-pad up to to+pad unless from up to to is held for this key,
// which stands for all else that the answer depends on.
func (c *Cache[T]) Want(key any, from, to, pad int, fetch func(from, to int, done func(T, error)) *worker.Job) {
	if c.job.Running() && c.jobKey != key {
		c.job.Cancel()
	}
	if c.job.Running() || c.key == key && c.From <= from && to <= c.To {
		return
	}
	from, to, c.jobKey = max(0, from-pad), to+pad, key
	c.job = fetch(from, to, func(value T, err error) {
		// A failure is held as an empty answer, lest it be asked for at every frame.
		if !errors.Is(err, worker.ErrCancelled) {
			c.Value, c.From, c.To, c.key = value, from, to, key
		}
	})
}

// Clear forgets the answer.
func (c *Cache[T]) Clear() {
	c.job.Cancel()
	*c = Cache[T]{}
}

// Item is the item numbered i of a cached list, if it is held.
func Item[T any](c *Cache[[]T], i int) (item T, held bool) {
	if i < c.From || i-c.From >= len(c.Value) {
		return item, false
	}
	return c.Value[i-c.From], true
}
