package browser

import (
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// Resize sets the size of the window's content.
func (p *Page) Resize(width, height int64) {
	p.T.Helper()
	p.Do(chromedp.EmulateViewport(width, height))
}

// Prefer sets the system's colour scheme: "light" or "dark".
func (p *Page) Prefer(scheme string) {
	p.T.Helper()
	_, err := chromedp.Call(p.Ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	})
	p.Check(err)
}

// Look checks that the page never scrolls sideways, wide or narrow. With SHOTS
// set to a folder it also saves <name>-<width>-<scheme>.png there.
func (p *Page) Look(name string) {
	p.T.Helper()
	for _, width := range []int64{360, 1280} {
		p.Resize(width, 900)
		var wide []string
		for attempt := 0; attempt == 0 || len(wide) > 0 && attempt < 50; attempt++ {
			p.Settle()
			wide = Eval[[]string](p, `const page = document.documentElement;
				return page.scrollWidth <= page.clientWidth ? [] : ["html", ...[...document.querySelectorAll("body *")]
					.filter((e) => e.getBoundingClientRect().right > page.clientWidth + 1).map((e) => e.cloneNode().outerHTML)]`)
		}
		if len(wide) > 0 {
			p.T.Errorf("at %d px the page scrolls sideways: %.600s", width, fmt.Sprint(wide))
		}
		if os.Getenv("SHOTS") == "" {
			continue
		}
		for _, scheme := range []string{"dark", "light"} {
			p.Prefer(scheme)
			p.Screenshot(fmt.Sprintf("%s-%d-%s", name, width, scheme))
		}
	}
}

// Screenshot saves the whole page as <name>.png if SHOTS names a folder.
func (p *Page) Screenshot(name string) {
	p.T.Helper()
	folder := os.Getenv("SHOTS")
	if folder == "" {
		return
	}
	// The capture drops the scroll bar but not its width, which would cut off the page's right edge.
	const scrollBar = "document.documentElement.style.scrollbarWidth = args[0]"
	p.Run(scrollBar, "none")
	defer p.Run(scrollBar, "")
	time.Sleep(400 * time.Millisecond) // for redrawing at a new size, and for fades
	image, err := chromedp.Run(p.Ctx, chromedp.FullScreenshot(100))
	p.Check(err)
	p.Check(os.MkdirAll(folder, 0o755))
	p.Check(os.WriteFile(filepath.Join(folder, name+".png"), image, 0o644))
}
