// Command ui is the program that draws the page. Build it for js/wasm.
package main

import "github.com/kmplab/kmplab/app"

func main() { app.Run() }
