/** How the app says that public monitoring profiles poll an object. */
import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { plural } from '../../model/text';

/** The choice in a filter by kind. */
export const POLLED_CHOICE = { value: 'polled', label: 'polled by public profiles' };

const NOT_WORSE = 'An object without the mark is not worse, only not counted.';

const profilesText = (profiles: number): string => plural(profiles, 'public monitoring profile');

/** Nothing, for an object that no profile polls. */
export function PolledMark({ profiles }: { profiles: number | undefined }): ReactNode {
  if (!profiles) return null;
  const label = `Polled by ${profilesText(profiles)}`;
  return (
    <span className="polled-mark" role="img" aria-label={label} title={`${label}. ${NOT_WORSE}`}>
      <Star aria-hidden />
    </span>
  );
}

/** The mark as a legend has it, beside words that say the same. */
function Legend(): ReactNode {
  return (
    <span className="polled-mark" aria-hidden>
      <Star />
    </span>
  );
}

function Credit(): ReactNode {
  return (
    <>
      <a href="https://github.com/zabbix/community-templates" rel="noreferrer">
        Zabbix’s community templates
      </a>
      ,{' '}
      <a href="https://github.com/kentik/snmp-profiles" rel="noreferrer">
        Kentik’s SNMP profiles
      </a>{' '}
      and{' '}
      <a href="https://github.com/centreon/centreon-plugins" rel="noreferrer">
        Centreon’s plugins
      </a>
    </>
  );
}

/** Explains the mark, above a list of polled objects. */
export function PolledNote(): ReactNode {
  return (
    <p className="muted polled-note">
      <Legend /> Polled by public profiles: <Credit />. {NOT_WORSE}
    </p>
  );
}

/** For an object's page. */
export function PolledCount({ profiles }: { profiles: number }): ReactNode {
  return (
    <>
      {profilesText(profiles)}
      <Legend />
      <div className="muted polled-note">
        Counted in <Credit />. {profiles === 1 && 'One says little, as some are generated from a whole MIB. '}
        {NOT_WORSE}
      </div>
    </>
  );
}
