// The order of survey answers and grades.
import { once } from '../once.js';
import type { LevelOrder } from '../types.js';

const APART =
  /^(don'?t know|do not know|dk|not sure|unsure|no (opinion|answer|response)|n\/?a|not applicable|does not apply|prefer not|rather not|refused|declined|unknown|others?|can'?t say|not stated|skipped|weiß nicht|keine angabe|ne sait pas|no sabe)\b/;
const NEUTRAL =
  /^(neutral|neither\b.*|undecided|indifferent|mixed|ok(ay)?|(about )?the same|no change|unchanged|about right|average|teils.teils|weder noch|neutre|ni .* ni .*|moderate)$/;
// prettier-ignore
const POLES: readonly (readonly [negative: string, positive: string])[] = [
  ['disagree', 'agree'], ['dissatisfied|unsatisfied', 'satisfied'], ['oppose[d]?|against', 'support|favou?r|in favou?r'], ['disapprove', 'approve'],
  ['negative', 'positive'], ['bad|poor', 'good'], ['worse', 'better'], ['difficult|hard', 'easy'], ['too little|too low', 'too much|too high'],
  ['unlikely', 'likely'], ['unimportant', 'important'], ['unhappy', 'happy'], ['unfavou?rable', 'favou?rable'], ['uncomfortable', 'comfortable'],
  ['unhelpful', 'helpful'], ['ineffective', 'effective'], ['unsafe', 'safe'], ['unclear', 'clear'], ['distrust', 'trust'], ['dislike', 'like'],
  ['pessimistic', 'optimistic'], ['liberal', 'conservative'], ['detractors?', 'promoters?'],
  ['unzufrieden', 'zufrieden'], ['stimme nicht zu', 'stimme zu'], ['insatisfaite?', 'satisfaite?'], ["pas d'accord", "d'accord"],
  ['insatisfech[oa]', 'satisfech[oa]'], ['en desacuerdo', 'de acuerdo'],
];
// prettier-ignore
const STRENGTHS: readonly (readonly [RegExp, number])[] = [
  [/\b(extremely|completely|totally|entirely|definitely|voll und ganz|überhaupt|gar|tout à fait|du tout|totalmente)(?!\p{L})/u, 3],
  [/\b(strongly|very|much|a lot|highly|voll|sehr|très|muy)(?!\p{L})/u, 2],
  [/\b(slightly|a little|a bit|mildly|leaning?)\b/, 0.4],
  [/\b(somewhat|fairly|moderately|tend to|rather|partly|partially|eher|plutôt|algo)(?!\p{L})/u, 0.7],
  [/\b(mostly|quite)\b/, 0.9],
];
/** From little to much. Words that `|` joins share a step. */
// prettier-ignore
const LADDERS: readonly string[] = [
  'never,almost never|hardly ever,very rarely,rarely|seldom,occasionally|once in a while,sometimes|some of the time,about half the time,often|frequently|regularly,very often|very frequently,usually|most of the time|most of time,almost always|nearly always,always|all the time|all of the time',
  'never,less often|rarely,yearly|annually|once a year,a few times a year|several times a year,quarterly,less than once a month|less than monthly,monthly|once a month|every month,a few times a month|several times a month,less than once a week,weekly|once a week|every week,a few times a week|several times a week,most days,daily|every day|once a day,several times a day|a few times a day,hourly',
  'terrible|awful,very poor|very bad,poor|bad,below average,fair|average|ok|okay|satisfactory|acceptable|adequate,above average,good,very good,great,excellent,outstanding',
  'none,very low,low,fairly low,medium|moderate|mid|middle|normal|average,fairly high,high,very high,critical|extreme',
  'none|no,minimal,mild|minor|slight,moderate,severe|major|marked,very severe,critical',
  'first|1st,second|2nd,third|3rd,fourth|4th,fifth|5th,sixth|6th,seventh|7th,eighth|8th,ninth|9th,tenth|10th,11th,12th',
  'i,ii,iii,iv,v,vi,vii,viii,ix,x',
  'none|not at all,very little,a little|not much|not too much,some|somewhat,a moderate amount|a fair amount,quite a bit,a lot|very much,a great deal',
  'xxs,xs|extra small,s|small,m|medium|midsize,l|large|big,xl|extra large,xxl|2xl,xxxl|3xl',
  'nie,selten,gelegentlich,manchmal,oft|häufig,immer',
];
/** One quality in degrees, as in "not at all useful" and "very useful". */
const DEGREES = [
  'not at all',
  'not',
  'not very|not too|not so',
  'slightly|a little',
  'somewhat',
  'moderately|fairly',
  'quite',
  '',
  'very',
  'extremely|completely',
];

const stemsOf = (text: string): string[] =>
  text.toLowerCase().match(/\b\d{0,2}[a-z]{1,4}/g) ?? [];
/** How the words of the scales begin, so that other names are passed over quickly. */
const knownStems = once(
  () => new Set(stemsOf([POLES, LADDERS, DEGREES].join())),
);

/** Whether an answer is no part of any scale, as "Don't know" is. */
export function standsApart(label: string): boolean {
  return APART.test(plainAnswer(label));
}

export function answerOrder(labels: readonly string[]): LevelOrder | undefined {
  if (
    !labels.some((label) =>
      stemsOf(label).some((stem) => knownStems().has(stem)),
    )
  )
    return undefined;
  const apart = labels.filter(standsApart);
  const answers = labels.filter((label) => !apart.includes(label));
  if (answers.length < 2) return undefined;
  const texts = answers.map(plainAnswer);
  const sides = opposedRanks(texts);
  const ranks =
    sides ??
    ladderRanks(texts) ??
    ladderRanks(withoutSharedWord(texts)) ??
    degreeRanks(texts);
  if (!ranks) return undefined;
  const places = [...answers.keys()].sort((a, b) => ranks[a] - ranks[b]);
  const levels = [...places.map((place) => answers[place]), ...apart];
  if (!sides) return { kind: 'steps', levels, apart };
  const center = sides.reduce(
    (sum, rank) => sum + (rank < 0 ? 1 : rank ? 0 : 0.5),
    0,
  );
  return { kind: 'scale', levels, apart, center };
}

/** Lower case, with no number before or after it. */
function plainAnswer(label: string): string {
  return label
    .replace(/([a-z])(?=[A-Z][a-z])/g, '$1 ')
    .toLowerCase()
    .replace(/’/g, "'")
    .replace(
      /^\(?\d+(?!\d|(?:st|nd|rd|th)\b)\)?\s*[-–.:=]?\s*|\s*\((\d+|%)\)$|\.$/g,
      '',
    )
    .replace(/[_\s]+|(?<=\p{L})-(?=\p{L})/gu, ' ')
    .trim();
}

/** "Low risk" and "high risk" are graded as "low" and "high" are, and so are "stage I" and "stage II". */
function withoutSharedWord(texts: readonly string[]): readonly string[] {
  const words = texts.map((text) => text.split(' '));
  const isShared = (end: number): boolean =>
    words.every((own) => own.length > 1 && own.at(end) === words[0].at(end));
  if (isShared(-1)) return words.map((own) => own.slice(0, -1).join(' '));
  return isShared(0) ? words.map((own) => own.slice(1).join(' ')) : texts;
}

function allOf(ranks: readonly (number | undefined)[]): number[] | undefined {
  return ranks.includes(undefined) ? undefined : (ranks as number[]);
}

/** Below 0 for one side, above for the other. */
function opposedRanks(texts: readonly string[]): number[] | undefined {
  const graded = texts.map((text) => {
    const [words, strength = 1] =
      STRENGTHS.find(([one]) => one.test(text)) ?? [];
    return {
      strength,
      rest: words ? text.replace(words, '').replace(/ +/g, ' ').trim() : text,
    };
  });
  for (const [negative, positive] of POLES) {
    const sideOf = (rest: string): number | undefined => {
      const is = (words: string): boolean =>
        words
          .split('|')
          .some(
            (word) =>
              rest.startsWith(word.slice(0, 2)) &&
              new RegExp(`^${word}$`).test(rest),
          );
      return is(negative) ? -1 : is(positive) ? 1 : undefined;
    };
    const ranks = allOf(
      graded.map(({ strength, rest }, at) => {
        if (NEUTRAL.test(texts[at]) || /^passives?$/.test(rest)) return 0;
        const side = sideOf(rest);
        return side && side * strength;
      }),
    );
    // "Somewhat likely" and "very likely" alone are degrees of one thing.
    const isOpposed = ranks?.some((rank) => rank <= 0) || positive === 'agree';
    if (ranks?.some(Boolean) && isOpposed) return ranks;
  }
}

function ladderRanks(texts: readonly string[]): number[] | undefined {
  for (const ladder of LADDERS) {
    if (!ladder.includes(texts[0])) continue;
    const steps = ladder.split(',').map((step) => step.split('|'));
    const ranks = texts.map((text) =>
      steps.findIndex((step) => step.includes(text)),
    );
    // M and S alone may be married and single.
    const isSure = texts.length > 2 || texts.some((text) => text.length > 1);
    if (!ranks.includes(-1) && isSure) return ranks;
  }
}

function degreeRanks(texts: readonly string[]): number[] | undefined {
  const quality = texts[0]
    .replace(/ at all$/, '')
    .split(' ')
    .at(-1)!;
  const ranks = texts.map((text) => {
    const turned = text.replace(/^not (\S+) at all$/, 'not at all $1');
    if (!turned.endsWith(quality)) return -1;
    const degree = turned.slice(0, -quality.length).trim();
    return DEGREES.findIndex((words) => words.split('|').includes(degree));
  });
  const isGraded = texts.length > 2 || !texts.includes(quality);
  return !ranks.includes(-1) && isGraded && new Set(ranks).size > 1
    ? ranks
    : undefined;
}
