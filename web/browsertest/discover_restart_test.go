package browsertest

import (
	"strings"
	"testing"

	"github.com/kmplab/kmplab/web/internal/browser"
)

func TestDiscoverReportsADeadEngineOnceAndRecovers(t *testing.T) {
	p := browser.Open(t, "view=learn")
	p.Run(`const post = Worker.prototype.postMessage;
		Worker.prototype.postMessage = function (...message) { window.engine = this; post.apply(this, message) };
		await kmplab.discover({length: 15})`)
	p.Wait("(await navigator.locks.query()).pending.length")
	p.Run("engine.terminate()")
	p.WaitFor("#engine-failure")
	message := p.Rejection("kmplab.discover({length: 14})")
	if p.Settle(); message == "" || strings.Count(p.Text("main"), message) != 1 {
		t.Errorf("rejected with %q, and the page reads %q", message, p.Text("main"))
	}
	p.Click("#restart-engine")
	p.WaitText("#discover-total", "of length 14")
}
