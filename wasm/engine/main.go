//go:build js && wasm

// Command engine runs package engine in a Web Worker, on the bridge that
// static/js/worker.js sets up. For each request it posts any number of
// "progress" and "event" messages, then one "done", "error" or "cancelled".
package main

import (
	"runtime"
	"runtime/debug"
	"syscall/js"

	"github.com/kmplab/kmplab/kmp/engine"
)

var bridge = js.Global().Get("kmplabWorker")

func main() {
	// WebAssembly never hands memory back, so garbage is kept to a small share
	// of the heap. The ballast spares a small heap from being collected all the
	// time; it is never touched, so it takes address space only.
	debug.SetGCPercent(25)
	defer runtime.KeepAlive(make([]byte, 16<<20))

	e := &engine.Engine{}
	running := map[int]*job{}
	call := js.FuncOf(func(_ js.Value, args []js.Value) any {
		j := &job{id: args[0].Int()}
		running[j.id] = j
		request := &engine.Request{Method: args[1].String(), Params: []byte(args[2].String()), Files: openFiles(args[3])}
		go func() {
			j.run(e, request)
			closeFiles(request.Files)
			delete(running, j.id)
		}()
		return nil
	})
	cancel := js.FuncOf(func(_ js.Value, args []js.Value) any {
		if j := running[args[0].Int()]; j != nil {
			j.cancelled = true
		}
		return nil
	})
	bridge.Call("serve", call, cancel)
	select {}
}

// await blocks the goroutine until a promise settles.
func await(promise js.Value) (value js.Value, fulfilled bool) {
	settled := make(chan struct{})
	callback := func(outcome bool) js.Func {
		return js.FuncOf(func(_ js.Value, args []js.Value) any {
			value, fulfilled = args[0], outcome
			close(settled)
			return nil
		})
	}
	onValue, onError := callback(true), callback(false)
	defer onValue.Release()
	defer onError.Release()
	promise.Call("then", onValue, onError)
	<-settled
	return value, fulfilled
}
