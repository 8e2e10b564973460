package shell

import (
	"runtime"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// The browser compiles the collector during its first run, which so takes
// several times as long. It comes once the page has started, while there is
// little to collect.
const firstCollectionMilliseconds = 1500

// Reading the heap's size empties the allocator's caches, so not every frame does it.
const framesPerCheck = 4

// collector collects garbage between frames. Left to itself, Go would do so in
// the middle of one, and the two together can hold the page for over 100 ms.
type collector struct {
	task    app.Func
	pending bool
}

func (c *collector) afterFrame(frame int) {
	if c.pending || c.task != nil && frame%framesPerCheck != 0 {
		return
	}
	delay := 0
	if c.task == nil {
		delay = firstCollectionMilliseconds
		c.task = app.FuncOf(func(app.Value, []app.Value) any {
			c.pending = false
			collectEarly()
			return nil
		})
	}
	c.pending = true
	// Not a Go timer, which may fire in the task of another frame.
	app.Window().Call("setTimeout", c.task, delay)
}

// collectEarly goes well before the runtime would; boot.js sets GOGC to suit.
func collectEarly() {
	var heap runtime.MemStats
	if runtime.ReadMemStats(&heap); heap.NumGC == 0 || heap.HeapAlloc > heap.NextGC/4 {
		runtime.GC()
	}
}
