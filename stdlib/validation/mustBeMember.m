function mustBeMember(value, allowed)
% Raise an error unless every element is in a set.
%
% mustBeMember(value, allowed)
%
% Example:
%     mustBeMember('max', {'min', 'max'})
is_text = @(x) ischar(x) || iscellstr(x) || isstring(x);
if is_text(value) ~= is_text(allowed) || ~all(ismember(value, allowed), 'all')
    if is_text(allowed)
        list = ['''' strjoin(as_names(allowed), ''', ''') ''''];
    else
        list = mat2str(allowed(:)');
    end
    error('MATLAB:validators:mustBeMember', 'It must be one of %s.', list);
end
end
