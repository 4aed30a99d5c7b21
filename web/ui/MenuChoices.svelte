<!-- @component A part of a menu in which one choice is ticked. -->
<script lang="ts" generics="Value extends string">
  import { DropdownMenu } from 'bits-ui';

  interface Props {
    title: string;
    choices: readonly { readonly value: Value; readonly label: string }[];
    value: Value;
    onchoose: (value: Value) => void;
  }

  const { title, choices, value, onchoose }: Props = $props();
</script>

<DropdownMenu.RadioGroup {value}>
  <DropdownMenu.GroupHeading class="menu-heading caption">{title}</DropdownMenu.GroupHeading>
  {#each choices as choice (choice.value)}
    <DropdownMenu.RadioItem
      class="menu-item"
      value={choice.value}
      closeOnSelect
      onSelect={() => onchoose(choice.value)}
    >
      {choice.label}
    </DropdownMenu.RadioItem>
  {/each}
</DropdownMenu.RadioGroup>
