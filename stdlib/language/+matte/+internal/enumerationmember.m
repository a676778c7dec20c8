function chosen = enumerationmember(className, wanted)
% What calling an enumeration's constructor gives: the members with these names or numbers, or else the first.
members = enumeration(className);
if nargin < 2
    chosen = members(1);
    return
end
if isnumeric(wanted) || islogical(wanted)
    [found, position] = ismember(double(wanted), double(members));
else
    [found, position] = ismember(lower(string(wanted)), lower(string(members)));
end
if ~all(found(:))
    error('MATLAB:class:InvalidEnumValue', 'The members are %s.', strjoin(cellstr(members), ', '));
end
chosen = reshape(members(position), size(position));
end
