function tf = verLessThan(product, wanted)
% Whether the release that matte follows is older than a version.
%
% tf = verLessThan(product, version)      product is 'matlab' or 'images'
%
% Example:
%     isOld = verLessThan('matlab', '9.1')
if ~any(strcmpi(product, {'matlab', 'images'}))
    error('MATLAB:verLessThan:missingToolbox', 'matte has no toolbox named ''%s''.', product);
end
difference = version_parts(version) - version_parts(wanted);
tf = any(difference(find(difference, 1)) < 0);
end

function parts = version_parts(text)
parts = sscanf(char(text), '%d.%d.%d', 3)';
if isempty(parts)
    error('MATLAB:verLessThan:invalidInput', 'A version looks like ''9.1'', not ''%s''.', text);
end
parts(end + 1:3) = 0;
end
