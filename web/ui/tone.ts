/** What a box in a drawing stands for, as its colours show it. */
export type Tone = 'plain' | 'accent' | 'answer' | 'failure' | 'waiting' | 'quiet';
