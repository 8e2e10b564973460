// Command kmplab serves KMP Lab, which it holds within itself.
package main

import (
	"context"
	"embed"
	"flag"
	"fmt"
	"io/fs"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/kmplab/kmplab/web/internal/server"
)

// The Makefile copies the built site here.
//
//go:embed all:site
var embedded embed.FS

// The Makefile sets version.
var version = "unknown"

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "kmplab:", err)
		os.Exit(1)
	}
}

func run() error {
	addr := flag.String("addr", "127.0.0.1:8080", "the host and port to listen on")
	printVersion := flag.Bool("version", false, "print the version and exit")
	var folder *string
	flag.Func("export", "write the static site to this `folder` and exit", func(value string) error {
		folder = &value
		return nil
	})
	flag.Parse()
	site, err := fs.Sub(embedded, "site")
	switch {
	case err != nil:
		return err
	case flag.NArg() > 0:
		return fmt.Errorf("%q is not a flag; -help lists them, and files are opened in the page", flag.Arg(0))
	case *printVersion:
		fmt.Println("kmplab", version)
		return nil
	case folder != nil:
		if err := server.Export(site, *folder); err != nil {
			return err
		}
		fmt.Printf("The site is in %s. Copy that folder to any static host.\n", *folder)
		return nil
	}
	return serve(site, *addr)
}

func serve(site fs.FS, addr string) error {
	handler, err := server.New(site)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with -addr, or with ADDR= for make", err)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	fmt.Printf("KMP Lab is at http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	return server.Serve(ctx, listener, handler)
}
