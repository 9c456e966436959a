// When the viewport draws and how finely, with a clock and frame times that the test makes up.

#include "app/viewport/pacer.h"
#include "tests/support/harness.h"

using namespace shaderpot;
using namespace std::chrono_literals;
using State = Pacer::State;
using Request = Pacer::Request;

class PacerTest : public QObject {
    Q_OBJECT
    Pacer::TimePoint now;
    Pacer pacer;

    static constexpr Pacer::Content plain{};
    static constexpr Pacer::Content withLoops{.hasLoops = true};
    static constexpr Request sharp{};
    static constexpr Request everyPixel{.triesEveryPixel = true};

    std::optional<Request> wait(std::chrono::milliseconds duration)
    {
        now += duration;
        return pacer.wake();
    }

    /// Reports the frame as drawn by a shader that takes `wholeMilliseconds` at full resolution.
    std::optional<Request> finish(const Request& request, double wholeMilliseconds = 10, double stall = 0)
    {
        const int across = request.coarseness;
        return pacer.frameDrawn(
            {.milliseconds = wholeMilliseconds / across / across + stall, .coarseness = across});
    }

    /// Leaves the pacer at rest, knowing that a whole frame takes 800 ms. That is 16 times the 50 ms that it
    /// aims for while the user works, so it should then draw one pixel for each 4 by 4.
    void learnThatFramesAreSlow()
    {
        finish(pacer.contentChanged(plain), 800);
        wait(Pacer::pause);
    }

private Q_SLOTS:
    void init()
    {
        pacer = Pacer([this] { return now; });
    }

    void aQuickShaderIsDrawnOnceForEachChange()
    {
        QCOMPARE(pacer.contentChanged(plain), sharp);
        QCOMPARE(pacer.state(), State::Interacting);
        QVERIFY(!pacer.isUpToDate());
        QVERIFY(!finish(sharp));
        QVERIFY(pacer.isUpToDate());
        QVERIFY(!wait(Pacer::pause));
        QCOMPARE(pacer.state(), State::Resting);
        QVERIFY(!pacer.timeUntilWake());
    }

    void onlyTheUsersChangesPutThePauseOff()
    {
        pacer.contentChanged(withLoops);
        QVERIFY(!wait(200ms));
        pacer.contentChanged(withLoops);
        QVERIFY(!wait(200ms));
        QVERIFY(pacer.timeAdvanced());
        QVERIFY(pacer.timeUntilWake() == 100ms);
        QVERIFY(!wait(99ms));
        QCOMPARE(pacer.state(), State::Interacting);
        QCOMPARE(wait(1ms), everyPixel);
    }

    void aSlowShaderIsCoarseUntilTheUserPauses()
    {
        learnThatFramesAreSlow();
        const Request coarse{.coarseness = 4};
        QCOMPARE(pacer.contentChanged(plain), coarse);
        QVERIFY(!finish(coarse, 800));
        QVERIFY(!pacer.isUpToDate());
        QCOMPARE(wait(Pacer::pause), sharp);
        QCOMPARE(pacer.state(), State::Refining);
        QVERIFY(!finish(sharp, 800));
        QVERIFY(pacer.state() == State::Resting && pacer.isUpToDate());
    }

    void aCoarseFrameThatOutlastsThePauseIsRefinedAsItArrives()
    {
        learnThatFramesAreSlow();
        const Request coarse = pacer.contentChanged(plain);
        QVERIFY(!wait(Pacer::pause));
        QVERIFY(!pacer.isUpToDate());
        QCOMPARE(finish(coarse, 800), sharp);
    }

    void aReplacedFrameTeachesItsCostAndEndsNothing()
    {
        pacer.contentChanged(plain);
        pacer.contentChanged(plain);
        QVERIFY(!pacer.frameDrawn({.isNewest = false, .milliseconds = 800}));
        QVERIFY(!pacer.isUpToDate());
        QCOMPARE(pacer.contentChanged(plain).coarseness, 4);
    }

    void probesTheSettingAndANewShaderGetFullResolution()
    {
        learnThatFramesAreSlow();
        QCOMPARE(pacer.contentChanged({.hasLoops = true, .needsEveryPixel = true}), sharp);
        pacer.setAdaptsResolution(false);
        QCOMPARE(pacer.contentChanged(withLoops), sharp);
        pacer.setAdaptsResolution(true);
        QCOMPARE(pacer.contentChanged(plain).coarseness, 4);
        pacer.forgetFrameTimes();
        QCOMPARE(pacer.contentChanged(plain), sharp);
    }

    void loopsAreTestedAtEveryPixelOnceAfterThePause()
    {
        const Request impatient{.isImpatient = true};
        QCOMPARE(pacer.contentChanged(withLoops), impatient);
        QVERIFY(!finish(impatient));
        QVERIFY(!pacer.isUpToDate());
        QCOMPARE(wait(Pacer::pause), everyPixel);
        QVERIFY(!finish(everyPixel));
        QVERIFY(pacer.isUpToDate());
        QCOMPARE(pacer.timeAdvanced(), sharp);
    }

    void animationWaitsForTheTestOfEveryPixelAndThenCatchesUp()
    {
        pacer.contentChanged(withLoops);
        QCOMPARE(wait(Pacer::pause), everyPixel);
        QVERIFY(!pacer.timeAdvanced());
        QCOMPARE(finish(everyPixel), sharp);
        QCOMPARE(pacer.state(), State::Animating);
        QVERIFY(!finish(sharp));
        QCOMPARE(pacer.state(), State::Resting);
    }

    void theUserDoesNotWaitForTheTestOfEveryPixel()
    {
        pacer.contentChanged(withLoops);
        QCOMPARE(wait(Pacer::pause), everyPixel);
        QVERIFY(!pacer.contentChanged(withLoops).triesEveryPixel);
        QCOMPARE(pacer.state(), State::Interacting);
    }

    void animationIsCoarseOnlyWhileTheUserWorks()
    {
        learnThatFramesAreSlow();
        QCOMPARE(pacer.timeAdvanced(), sharp);
        QCOMPARE(pacer.state(), State::Animating);
        pacer.contentChanged(plain);
        QCOMPARE(pacer.timeAdvanced(), Request{.coarseness = 4});
    }

    void theResolutionFollowsTheCostOfAFrame()
    {
        Resolution resolution;
        resolution.noteFrame(400, 1, true); // Most of this time went into compiling.
        QCOMPARE(resolution.whileBusy(), 1);
        resolution.noteFrame(800, 1, false);
        QCOMPARE(resolution.whileBusy(), 4);
        resolution.noteFrame(90, 4, false); // A frame's fixed costs must not drive the resolution down.
        QCOMPARE(resolution.whileBusy(), 4);
        QCOMPARE(resolution.atRest(), 1);
        resolution.noteFrame(2000, 4, false);
        QCOMPARE(resolution.atRest(), 3);
        resolution.noteFrame(20, 1, false);
        QCOMPARE(resolution.whileBusy(), 1);
    }

    void onlyAShaderThatIsAlwaysVerySlowStaysCoarse_data()
    {
        QTest::addColumn<double>("wholeMilliseconds");
        QTest::addColumn<QList<double>>("stalls");
        QTest::addColumn<QList<int>>("expected");
        QTest::newRow("no stall") << 300.0 << QList<double>() << QList{3, 1};
        QTest::newRow("one stall") << 300.0 << QList{2000.0} << QList{3, 3, 1};
        QTest::newRow("two stalls") << 300.0 << QList{700.0, 1000.0} << QList{3, 2, 2, 1};
        QTest::newRow("half a minute a frame") << 30'000.0 << QList<double>() << QList{3, 3, 3};
    }

    /// `expected` is the coarseness of each frame that is drawn, after the renderer has made the first
    /// coarse.
    void onlyAShaderThatIsAlwaysVerySlowStaysCoarse()
    {
        QFETCH(const double, wholeMilliseconds);
        QFETCH(const QList<double>, stalls);
        QFETCH(const QList<int>, expected);
        pacer.contentChanged(plain);
        wait(Pacer::pause);
        QList<int> drawn;
        for (std::optional<Request> next = Request{.coarseness = 3}; next && drawn.size() < 10;) {
            drawn << next->coarseness;
            next = finish(*next, wholeMilliseconds, stalls.value(drawn.size() - 1));
        }
        QCOMPARE(drawn, expected);
        QVERIFY(pacer.isUpToDate());
    }
};

SHADERPOT_TEST_MAIN(PacerTest, QCoreApplication)
#include "pacer_test.moc"
