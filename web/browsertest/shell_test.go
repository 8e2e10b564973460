package browsertest

import (
	"testing"

	"github.com/kmplab/kmplab/web/internal/browser"
)

func TestShellTabsAndHistory(t *testing.T) {
	p := browser.Open(t, "")
	p.WaitText("#loaded", "48,502 bases")
	p.Look("start")
	p.Click("#tab-learn")
	p.Wait("location.hash.startsWith('#view=learn')")
	p.Run("history.back()")
	p.WaitText("[aria-current=page]", "Search")
	p.Run("history.forward()")
	p.WaitText("[aria-current=page]", "Learn")
}

func TestShellSurvivesBrokenLinks(t *testing.T) {
	p := browser.Open(t, "100%")
	p.WaitText("#link-notice", "damaged")
	p.WaitText("#loaded", "Phage lambda")
	p.Run("location.hash = 'view=nowhere&sample=%zz'")
	p.WaitText("#link-notice", "“nowhere”")
	p.WaitText("#link-notice", "“sample”")
}

func TestShellKeepsOwnDataOnBack(t *testing.T) {
	p := browser.Open(t, "view=search&sample=ten")
	p.WaitText("#loaded", "10 records")
	p.Click("#tab-compare")
	p.Upload("#file", p.WriteFile("mine.fa", ">a\nACGT\n"))
	p.WaitText("#loaded", "mine.fa")
	p.Run("history.back()")
	p.WaitText("[aria-current=page]", "Search")
	p.Wait("!location.hash.includes('sample')")
	p.WaitText("#loaded", "mine.fa")
}
