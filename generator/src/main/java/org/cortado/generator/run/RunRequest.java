package org.cortado.generator.run;

import org.cortado.generator.card.RunCard;
import org.cortado.generator.progress.Progress;

/** What the user gives to any kind of run. */
record RunRequest(RunCard card, int threads, Progress progress, Persistence persistence) {}
