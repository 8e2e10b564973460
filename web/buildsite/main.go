// Command buildsite writes the static site and the single file. The Makefile runs it.
package main

import (
	"flag"
	"log"

	"github.com/kmplab/kmplab/web/internal/site"
)

func main() {
	log.SetFlags(0)
	out := flag.String("out", "dist/site", "the folder to write; kmplab.html goes beside it")
	simd := flag.Bool("simd", true, "build the engine with its vector kernels")
	flag.Parse()

	root, err := site.FindRoot()
	if err != nil {
		log.Fatal(err)
	}
	parts, err := site.Gather(site.Options{Root: root, SIMD: *simd})
	if err == nil {
		err = parts.Write(*out)
	}
	if err != nil {
		log.Fatal(err)
	}
}
