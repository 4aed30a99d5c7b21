import type { Component } from 'svelte';
import type { TopicId } from '../../engine/insight/topics';

export interface View {
  readonly id: string;
  readonly label: string;
  /** Which steps count in it. A view without one follows the topic that suits the form, and is never empty. */
  readonly topic?: TopicId;
  /** The component is mounted afresh for each run and form, and only where its topic concerns the form. */
  readonly load: () => Promise<{ default: Component }>;
  /** Why a form that its topic does not concern shows nothing here. */
  readonly whyEmpty?: string;
  /** The id of a lesson to offer then. */
  readonly example?: string;
}

/** In the order of the tabs. Of two views with one topic, a run opens the first. */
export const VIEWS: readonly View[] = [
  {
    id: 'search',
    label: 'Search',
    topic: 'search',
    load: () => import('./search/SearchView.svelte'),
    whyEmpty: 'This form runs no logic query, so there is no search to draw.',
    example: 'appendo',
  },
  {
    id: 'streams',
    label: 'Streams',
    topic: 'streams',
    load: () => import('./streams/StreamsView.svelte'),
    whyEmpty: 'This form runs no logic query, so no branches take turns.',
    example: 'turns',
  },
  {
    id: 'unification',
    label: 'Unification',
    topic: 'search',
    load: () => import('./unification/UnificationView.svelte'),
    whyEmpty: 'This form runs no logic query, so no terms are unified.',
    example: 'clash',
  },
  {
    id: 'why',
    label: 'Why',
    topic: 'search',
    load: () => import('./why/WhyView.svelte'),
    whyEmpty: 'This form runs no logic query, so there is no answer to account for.',
    example: 'appendo',
  },
  {
    id: 'laziness',
    label: 'Laziness',
    topic: 'laziness',
    load: () => import('./laziness/LazinessView.svelte'),
    whyEmpty: 'This form makes and reads no lazy sequence, stream or promise.',
    example: 'chunks',
  },
  {
    id: 'macros',
    label: 'Macros',
    topic: 'macros',
    load: () => import('./macros/MacrosView.svelte'),
    whyEmpty: 'This form calls no macro.',
    example: 'macro',
  },
  { id: 'calls', label: 'Calls', topic: 'calls', load: () => import('./calls/CallsView.svelte') },
  { id: 'compare', label: 'Compare', load: () => import('./compare/CompareView.svelte') },
  {
    id: 'rewrites',
    label: 'Rewrites',
    topic: 'rewrites',
    load: () => import('./rewrites/RewritesView.svelte'),
    whyEmpty: 'This form rewrites no equation. That takes an Isabelle lemma with a proof by simp.',
    example: 'sum',
  },
  { id: 'profile', label: 'Profile', load: () => import('./profile/ProfileView.svelte') },
];
